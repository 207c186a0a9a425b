import { operator, type Publisher, type Shape } from "@sluice/core";
import { sieve } from "../filter/sieve";

/**
 * Emits `[index, value]` for each value, counting from 0 in each subscription. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * from(["a", "b"])
 *   .pipe(enumerate())
 *   .sink(([index, letter]) => console.log(index, letter));
 * // logs: 0 a, 1 b
 * ```
 */
export function enumerate(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<[index: number, value: T], F, S> {
  return operator("enumerate", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) =>
    sieve(upstream, () => {
      let index = 0;
      return (value): [number, T] => [index++, value];
    }),
  );
}
