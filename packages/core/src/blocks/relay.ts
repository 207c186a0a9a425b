import { Link } from "../chain/link";
import { nobody } from "../chain/nobody";
import { defect } from "../defects/defect";
import { type ChainEnd, checkStack } from "../defects/stack-overflow";
import { makeLabel } from "../graph/label";
import type { MaybePart, Reading } from "../graph/part";
import type { Completion, Demand, Shape, Subscriber, Subscription } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";

/**
 * The base of an operator that answers each value at once with one value or none. Requests, cancellation and
 * the completion pass through, and an exception from `value` or `completion` becomes a defect.
 *
 * @example
 * ```ts
 * class Double<F> extends Relay<number, F> {
 *   protected value(n: number) {
 *     return this.downstream.receive(n * 2);
 *   }
 * }
 * const double = (): Operator<number> => (upstream) => lift(upstream, (downstream) => new Double(downstream));
 *
 * range(1, 3).pipe(double()).sink(console.log);
 * // logs: 2, 4
 * ```
 */
export abstract class Relay<Input, InputFailure, Output = Input, Failure = InputFailure> extends Link<
  Output,
  Failure
> {
  /** Handles a value. Returns what `downstream.receive` returned, or 1 to replace a value that was dropped. */
  protected abstract value(value: Input): Demand;

  /** Handles the completion, defects included. Override it if the failure type changes. */
  protected completion(completion: Completion<InputFailure>): void {
    this.end(completion as Completion<unknown> as Completion<Failure>);
  }

  /** Cancels upstream, then completes downstream. Returns 0, so that `value` can return it. */
  protected override end(completion: Completion<Failure>): Demand {
    if (completion.kind === "defect") checkStack(this._chainEnd, completion.cause);
    const downstream = this.downstream;
    this.downstream = nobody;
    this.cancelUpstream();
    downstream.receiveCompletion(completion);
    return 0;
  }

  /** Cancels upstream and leaves downstream open, for a last value. */
  protected cancelUpstream(): void {
    const upstream = this.upstream;
    this.upstream = nobody;
    upstream.cancel();
  }

  override receiveCompletion(completion: Completion<InputFailure>): void {
    // A defect may be an exception that escaped from a publisher that is still running.
    if (completion.kind === "defect") this.upstream.cancel();
    this.upstream = nobody;
    try {
      this.completion(completion);
    } catch (cause) {
      this.end(defect(cause));
    }
  }

  override cancel(): void {
    this.downstream = nobody;
    this.cancelUpstream();
  }
}

/**
 * Subscribes for a relay. An engine inlines a call that meets at most four classes, and with this one standing for
 * all relays, `downstream.receive` only ever meets four: `Port`, `Inlet`, `Steps` and `Guard`.
 */
class Port<Input, Failure> implements Subscriber<Input, Failure> {
  private readonly relay: Hooks<Input, Failure>;
  /** Looked up once, since the look-up meets every class of relay. */
  private readonly value: (value: Input) => Demand;
  readonly _chainEnd: ChainEnd | undefined;

  constructor(relay: object) {
    // The hooks are protected from everyone but the port.
    this.relay = relay as Hooks<Input, Failure>;
    this.value = this.relay.value;
    this._chainEnd = this.relay._chainEnd;
  }

  receiveSubscription(subscription: Subscription): void {
    this.relay.receiveSubscription(subscription);
  }

  receive(value: Input): Demand {
    try {
      return this.value.call(this.relay, value) ?? 0;
    } catch (cause) {
      return this.relay.end(defect(cause));
    }
  }

  receiveCompletion(completion: Completion<Failure>): void {
    this.relay.receiveCompletion(completion);
  }

  _readPart(): Reading {
    return { upstream: [], downstream: [this.relay] };
  }
}

interface Hooks<Input, Failure> extends Omit<Subscriber<Input, Failure>, "receive"> {
  readonly _chainEnd: ChainEnd | undefined;
  value(value: Input): Demand;
  end(completion: Completion<never>): Demand;
}

/**
 * Makes the publisher of an operator written as a {@link Relay}. Its shape is the one that the operator's
 * signature claims.
 */
export function lift<Input, InputFailure, Output, Failure, S extends Shape = Shape>(
  upstream: Publisher<Input, InputFailure>,
  makeRelay: (downstream: Subscriber<Output, Failure>) => Relay<Input, InputFailure, Output, Failure>,
): Publisher<Output, Failure, S> {
  return new PlainSource(makeLabel(undefined, upstream), (downstream, label) => {
    const relay = makeRelay(downstream);
    relay._stageLabel = label;
    relay._chainEnd = (downstream as MaybePart)._chainEnd;
    upstream.subscribe(new Port(relay));
  });
}
