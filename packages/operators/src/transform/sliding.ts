import { checkOptions, operator, type Publisher, Queue, type Shape } from "@sluice/core";
import { DROP, sieve } from "../filter/sieve";
import { checkIndex } from "../slice/check-index";

/**
 * Emits the last `size` values as a new array once there are that many, and again after every `step` more, by default
 * 1. Every array is full, so values at the end that fill none are dropped, as are those that a `step` above `size`
 * passes over. Asks upstream for what downstream asks, plus one for each value that completes no array.
 *
 * @example
 * ```ts
 * range(1, 6)
 *   .pipe(sliding(3))
 *   .sink((values) => console.log(values.join("+")));
 * // logs: 1+2+3, 2+3+4, 3+4+5
 * ```
 */
export function sliding(
  size: number,
  options: { step?: number | undefined } = {},
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T[], F, S | "may be empty" | "may be late"> {
  checkIndex("sliding", "size", size, 1);
  checkOptions("sliding", options);
  const { step = 1 } = options;
  checkIndex("sliding", "step", step, 1);
  return operator("sliding", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) =>
    sieve(upstream, () => {
      const window = new Queue<T>(size);
      let missing = size;
      return (value) => {
        if (window.size === size) window.shift();
        window.push(value);
        if (--missing > 0) return DROP;
        missing = step;
        const batch: T[] = [];
        for (let index = 0; index < size; index++) batch.push(window.at(index));
        return batch;
      };
    }),
  );
}
