import {
  type Cancellable,
  type Completion,
  checkCount,
  checkDuration,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  type Scheduler,
} from "@sluice/core";
import type { UnlessPositive } from "../flow/unless-positive";
import { schedulerOf, type TimeOptions } from "../time/options";
import type { Branch } from "./branch";
import { DEFAULT_LEAD, type Sharing } from "./fanout";
import { SiblingFanout } from "./sibling-fanout";

/** The options of {@link share}. */
export interface ShareOptions extends TimeOptions {
  /** How many of the latest values a new subscriber gets first. The default is 0; `Infinity` holds 1,048,576. */
  replay?: number | undefined;
  /** How many values the fastest subscriber may be ahead of the slowest, from 1 up. The default is 1,024. */
  lead?: number | undefined;
  /** How many milliseconds it stays connected after the last subscriber has left. The default is 0. */
  linger?: number | undefined;
}

/** One run of upstream, from its first subscriber to its last. */
class Run<Value, Failure> extends SiblingFanout<Value, Failure> {
  private abandoned = false;
  private lingering: Cancellable | undefined = undefined;

  constructor(
    sharing: Sharing<Value, Failure>,
    private readonly linger: number,
    private readonly scheduler: Scheduler,
  ) {
    super(sharing);
  }

  override get ended(): boolean {
    return super.ended || this.abandoned;
  }

  get joinable(): boolean {
    return this.completion ? this.completion.kind === "finished" && this.sharing.replay > 0 : !this.abandoned;
  }

  override branchBegan(branch: Branch<Value, Failure>): void {
    this.stopLingering();
    super.branchBegan(branch);
    this.connect();
  }

  override complete(completion: Completion<Failure>): void {
    this.stopLingering();
    super.complete(completion);
  }

  protected override deserted(): void {
    if (this.linger === 0 || !this.inlet) {
      this.abandon();
      return;
    }
    this.stopLingering();
    super.deserted();
    if (this.linger !== Infinity) this.lingering = this.scheduler.schedule(() => this.abandon(), this.linger);
  }

  private abandon(): void {
    this.abandoned = true;
    this.history.clear();
    this.disconnect();
  }

  private stopLingering(): void {
    this.lingering?.cancel();
    this.lingering = undefined;
  }
}

/**
 * Lets all subscribers share one subscription to upstream. The first starts it and the last to leave cancels it.
 * After that, or after the end, the next subscriber starts it again. With `replay`, a new subscriber first gets
 * the latest values, and a run that finished is kept for good; one that failed or was cancelled is not. With
 * `linger`, upstream is cancelled only that much later, and is asked for nothing more meanwhile.
 *
 * Asks upstream for what the fastest subscriber asks, until that one is `lead` values ahead of the slowest. No
 * subscriber loses a value, so one that stops asking holds up the others until it cancels. One that
 * waits for another, as in a `zip`, gets the room that this takes, up to 1,048,576 values.
 *
 * @example
 * ```ts
 * const numbers = from([1, 2, 3]).pipe(share({ replay: 1 }));
 * numbers.sink(console.log);
 * numbers.sink(console.log);
 * // logs: 1, 2, 3, 3
 * ```
 */
export function share<Replay extends number>(
  options: ShareOptions & { replay: Replay },
): GenericOperator<never, "may be late" | UnlessPositive<Replay, "may be empty">>;
export function share(options?: ShareOptions): GenericOperator<never, "may be empty" | "may be late">;
export function share(options: ShareOptions = {}): GenericOperator {
  const scheduler = schedulerOf("share", options);
  const { replay = 0, lead = DEFAULT_LEAD, linger = 0 } = options;
  checkCount("share", "replay", replay);
  checkCount("share", "lead", lead, 1);
  checkDuration("share", "linger", linger);
  return operator("share", <T, F>(upstream: Publisher<T, F>) => {
    let run: Run<T, F> | undefined;
    const origin: Publisher<T, F, never> = produce((downstream) => {
      const sharing = { upstream, origin, lead, replay };
      if (!run?.joinable) run = new Run(sharing, linger, scheduler);
      const joined = run;
      const backlog = joined.backlogFor(downstream);
      // A sibling that has missed more than was kept gets a run of its own, as it would have under unlimited demand.
      return (backlog ? joined : new Run(sharing, 0, scheduler)).join(downstream, backlog);
    });
    return origin;
  });
}
