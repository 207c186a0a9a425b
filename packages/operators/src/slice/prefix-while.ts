import { checkFunction, type Operator } from "@sluice/core";
import { STOP, sieve } from "../filter/sieve";
import type { Inspecting } from "../transform/types";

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
  const step = (value: Value) => (predicate(value) ? value : STOP);
  return (upstream) => sieve(upstream, () => step);
}
