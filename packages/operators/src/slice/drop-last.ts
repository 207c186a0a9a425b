import { type GenericOperator, operator, type Publisher, Queue, type Shape } from "@sluice/core";
import { DROP, sieve } from "../filter/sieve";
import { checkIndex } from "./check-index";

/**
 * Drops the last `count` values: it emits each value once `count` more have come. Asks upstream for what downstream
 * asks, plus `count`.
 *
 * @example
 * ```ts
 * range(0, 4)
 *   .pipe(dropLast(2))
 *   .sink(console.log);
 * // logs: 0, 1
 * ```
 */
export function dropLast(count = 1): GenericOperator<never, "may be empty" | "may be late"> {
  checkIndex("dropLast", "count", count);
  const makeStep = <T>() => {
    const held = new Queue<T>(Infinity);
    return (value: T) => {
      held.push(value);
      return held.size > count ? held.shift() : DROP;
    };
  };
  return operator("dropLast", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) =>
    sieve<T, T, F, S>(upstream, makeStep),
  );
}
