import {
  checkFunction,
  type Demand,
  finished,
  lift,
  type Operator,
  operator,
  Relay,
  type Subscriber,
} from "@sluice/core";
import type { Inspecting } from "../transform/types";

class PrefixWhile<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly predicate: (value: Value) => unknown,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    const predicate = this.predicate;
    return predicate(value) ? this.downstream.receive(value) : this.end(finished);
  }
}

/**
 * Emits values until `predicate` refuses one. That one is not emitted: upstream is cancelled and the stream
 * finishes. Asks upstream for what downstream asks.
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
): Operator<Value, Kept, never, "may be empty" | "may be late">;
export function prefixWhile<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, never, "may be empty" | "may be late">;
export function prefixWhile<Value>(
  predicate: (value: Value) => unknown,
): Operator<Value, Value, never, "may be empty" | "may be late"> {
  checkFunction("prefixWhile", "predicate", predicate);
  return operator("prefixWhile", (upstream) =>
    lift(upstream, (downstream) => new PrefixWhile(downstream, predicate)),
  );
}
