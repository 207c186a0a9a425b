import { checkFunction, fusedStep, type Operator } from "@sluice/core";

/**
 * Emits the running total after each value, starting from `seed`, which is not emitted. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(scan(0, (sum, n) => sum + n))
 *   .sink(console.log);
 * // logs: 1, 3, 6
 * ```
 */
export function scan<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
): Operator<Input, Total> {
  checkFunction("scan", "combine", combine);
  return fusedStep("scan", combine, seed);
}
