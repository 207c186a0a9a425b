import { operator, type Publisher, type Shape } from "@sluice/core";
import { DROP, sieve } from "../filter/sieve";

/**
 * Emits each value after the first together with the one before it. Asks upstream for what downstream asks,
 * plus one.
 *
 * @example
 * ```ts
 * from([1, 4, 9])
 *   .pipe(pairwise())
 *   .sink(([previous, current]) => console.log(current - previous));
 * // logs: 3, 5
 * ```
 */
export function pairwise(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<[previous: T, current: T], F, S | "may be empty" | "may be late"> {
  return operator("pairwise", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) =>
    sieve(upstream, () => {
      let started = false;
      let previous: T;
      return (value) => {
        const pair: [T, T] | typeof DROP = started ? [previous, value] : DROP;
        started = true;
        previous = value;
        return pair;
      };
    }),
  );
}
