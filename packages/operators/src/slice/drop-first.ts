import { checkCount, type GenericOperator } from "@sluice/core";
import { DROP, sieve } from "../filter/sieve";

/**
 * Drops the first `count` values. Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * range(0, 4)
 *   .pipe(dropFirst(2))
 *   .sink(console.log);
 * // logs: 2, 3
 * ```
 */
export function dropFirst(count = 1): GenericOperator<never, "may be empty" | "may be late"> {
  checkCount("dropFirst", "count", count);
  return (upstream) =>
    sieve(upstream, () => {
      let remaining = count;
      return (value) => {
        if (remaining === 0) return value;
        remaining--;
        return DROP;
      };
    });
}
