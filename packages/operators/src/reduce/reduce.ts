import { checkFunction, operator } from "@sluice/core";
import { fold, type Reducing } from "./fold";

/**
 * Combines the values into a total, starting from `seed`, and emits it when upstream finishes. Every
 * subscription starts from the same `seed`, so `combine` should not change it. Asks upstream for everything,
 * once downstream has asked.
 *
 * @example
 * ```ts
 * range(1, 5)
 *   .pipe(reduce(0, (sum, n) => sum + n))
 *   .sink(console.log);
 * // logs: 10
 * ```
 */
export function reduce<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
): Reducing<Input, Total> {
  checkFunction("reduce", "combine", combine);
  return operator("reduce", (upstream) =>
    fold(upstream, { name: "Reduce", seed: () => seed, step: combine }),
  );
}
