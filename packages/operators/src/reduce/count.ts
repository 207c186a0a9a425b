import { operator } from "@sluice/core";
import { fold, type Reducing } from "./fold";

/**
 * Emits the number of values when upstream finishes. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * from("abc")
 *   .pipe(count())
 *   .sink(console.log);
 * // logs: 3
 * ```
 */
export function count(): Reducing<unknown, number> {
  return operator("count", (upstream) =>
    fold(upstream, { name: "Count", seed: () => 0, step: (total) => total + 1 }),
  );
}
