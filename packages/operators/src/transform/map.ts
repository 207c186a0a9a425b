import { checkFunction, fusedStep, type Operator } from "@sluice/core";

/**
 * Replaces each value with what `transform` makes of it. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(map((n) => n * n))
 *   .sink(console.log);
 * // logs: 1, 4, 9
 * ```
 */
export function map<Input, Output>(transform: (value: Input) => Output): Operator<Input, Output> {
  checkFunction("map", "transform", transform);
  return fusedStep("map", transform);
}
