import { checkFunction, type Operator, operator } from "@sluice/core";
import { DROP, sieve } from "./sieve";

/**
 * Replaces each value with what `transform` makes of it, and drops the results that are `null` or
 * `undefined`. Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from(["a1", "b", "c3"])
 *   .pipe(compactMap((text) => text[1]))
 *   .sink(console.log);
 * // logs: 1, 3
 * ```
 */
export function compactMap<Input, Output>(
  transform: (value: Input) => Output,
): Operator<Input, NonNullable<Output>, never, "may be empty" | "may be late"> {
  checkFunction("compactMap", "transform", transform);
  const step = (value: Input) => transform(value) ?? DROP;
  return operator("compactMap", (upstream) => sieve(upstream, () => step));
}
