import { checkCount, type GenericOperator, operator, type Publisher, type Shape } from "@sluice/core";
import { checkIndex } from "./check-index";
import { dropFirst } from "./drop-first";
import { type PrefixShape, prefix } from "./prefix";

/**
 * Emits the values from index `start` up to but not including `end`, which may be `Infinity`, then cancels
 * upstream and finishes; for an empty range, at once. Asks upstream for what downstream asks, plus one for
 * each value dropped, but for no more than `end` in all.
 *
 * @example
 * ```ts
 * range(10, Infinity)
 *   .pipe(outputIn(2, 4))
 *   .sink(console.log);
 * // logs: 12, 13
 * ```
 */
export function outputIn<End extends number>(
  start: 0,
  end: End,
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<T, F, PrefixShape<End, S>>;
export function outputIn(start: number, end: number): GenericOperator<never, "may be empty" | "may be late">;
export function outputIn(start: number, end: number): <T, F>(upstream: Publisher<T, F>) => Publisher<T, F> {
  checkIndex("outputIn", "start", start);
  checkCount("outputIn", "end", end, start);
  return operator("outputIn", (upstream) => prefix(end - start)(dropFirst(start)(upstream)));
}
