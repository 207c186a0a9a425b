import {
  type Completion,
  type Demand,
  defect,
  finished,
  named,
  type Outlet,
  Producer,
  Publisher,
  produce,
  type Subscriber,
} from "@sluice/core";
import { tap } from "./tap";

class Manual<Output, Failure> extends Producer<Output, Failure> {}

/**
 * A publisher driven by hand, which records what its subscribers ask for. A value sent without demand waits for
 * it. Values and endings go only to the subscribers of the moment, so a later one, such as a retry, starts afresh.
 *
 * @example
 * ```ts
 * const source = new ManualSource<string>();
 * const names = probe(source, { demand: 2 });
 * source.send("Ada");
 * console.log(source.requests.join(" "), source.demand);
 * names.cancel();
 * console.log(source.cancelled);
 * // logs: 2 1, true
 * ```
 */
export class ManualSource<in out Output = void, in out Failure = never> extends Publisher<Output, Failure> {
  /** Every request in order, with the numbers other than 0 that `receive` returned. */
  readonly requests: Demand[] = [];
  private readonly outlets = new Set<Outlet<Output, Failure>>();
  private count = 0;
  private latestCancelled = false;

  /** Asked for and not yet sent. With several subscribers, the most that any one is owed. */
  get demand(): Demand {
    return [...this.outlets].reduce((most, outlet) => Math.max(most, outlet.demand), 0);
  }

  /** Whether the latest subscription was cancelled before it completed. */
  get cancelled(): boolean {
    return this.latestCancelled;
  }

  /** How many subscriptions there have ever been. */
  get subscriptions(): number {
    return this.count;
  }

  /** How many subscriptions have neither completed nor been cancelled. */
  get subscribers(): number {
    return this.outlets.size;
  }

  subscribe(subscriber: Subscriber<Output, Failure>): void {
    const number = ++this.count;
    let outlet: Outlet<Output, Failure>;
    this.latestCancelled = false;
    const source = produce<Output, Failure>((downstream) => {
      const producer = new Manual(downstream);
      outlet = producer.outlet;
      this.outlets.add(outlet);
      return producer;
    });
    tap(named("ManualSource", source), () => ({
      demanded: (demand) => this.requests.push(demand),
      ended: (completion) => {
        this.outlets.delete(outlet);
        if (number === this.count) this.latestCancelled = !completion;
      },
    })).subscribe(subscriber);
  }

  /** Sends a value to each subscriber. */
  send(value: Output): void {
    for (const outlet of [...this.outlets]) outlet.send(value);
  }

  /** Finishes each subscription, behind any values that wait. */
  finish(): void {
    this.complete(finished);
  }

  /** Fails each subscription, behind any values that wait. */
  fail(error: Failure): void {
    this.complete({ kind: "failure", error });
  }

  /** Ends each subscription at once with a defect. */
  defect(cause: unknown): void {
    this.complete(defect(cause));
  }

  private complete(completion: Completion<Failure>): void {
    for (const outlet of [...this.outlets]) outlet.complete(completion);
  }
}
