import {
  checkFunction,
  checkOptions,
  type Demand,
  finished,
  lift,
  type Operator,
  operator,
  Relay,
  type Subscriber,
} from "@sluice/core";
import { checkFlag } from "../flow/check-flag";
import type { ToFailure } from "../transform/to-failure";
import type { Inspecting } from "../transform/types";

export class PrefixWhile<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly predicate: (value: Value) => unknown,
    private readonly inclusive: boolean,
    /** Makes an exception from `predicate` a failure. Without it, that is a defect. */
    private readonly toFailure?: ToFailure<Failure>,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    const { predicate, toFailure } = this;
    let accepted: unknown;
    try {
      accepted = predicate(value);
    } catch (reason) {
      if (toFailure === undefined) throw reason;
      return this.end({ kind: "failure", error: toFailure(reason) });
    }
    if (accepted) return this.downstream.receive(value);
    // Cancelled first, so that nothing the last value's handler does to the source can come back here.
    this.cancelUpstream();
    if (this.inclusive) this.downstream.receive(value);
    return this.end(finished);
  }
}

/**
 * Emits values until `predicate` refuses one. That one is emitted only with `inclusive`; upstream is
 * cancelled and the stream finishes. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * range(1, Infinity)
 *   .pipe(prefixWhile((n) => n * n < 10))
 *   .sink(console.log);
 * // logs: 1, 2, 3
 * ```
 */
export function prefixWhile<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
  options?: { inclusive?: false | undefined },
): Operator<Value, Kept, never, "may be empty" | "may be late">;
export function prefixWhile<Value>(
  predicate: (value: Value) => unknown,
  options: { inclusive: true },
): Inspecting<Value>;
export function prefixWhile<Value>(
  predicate: (value: Value) => unknown,
  options?: { inclusive?: boolean | undefined },
): Inspecting<Value, never, "may be empty" | "may be late">;
export function prefixWhile<Value>(
  predicate: (value: Value) => unknown,
  options: { inclusive?: boolean | undefined } = {},
): Operator<Value, Value, never, "may be empty" | "may be late"> {
  checkFunction("prefixWhile", "predicate", predicate);
  checkOptions("prefixWhile", options);
  const { inclusive = false } = options;
  checkFlag("prefixWhile", "inclusive", inclusive);
  return operator("prefixWhile", (upstream) =>
    lift(upstream, (downstream) => new PrefixWhile(downstream, predicate, inclusive)),
  );
}
