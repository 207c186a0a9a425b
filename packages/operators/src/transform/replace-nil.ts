import { operator, type Publisher, type Shape } from "@sluice/core";
import { map } from "./map";
import type { Literal } from "./types";

/**
 * Replaces each `null` and `undefined` with `replacement`. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * from([1, null, 0, undefined])
 *   .pipe(replaceNil(-1))
 *   .sink(console.log);
 * // logs: 1, -1, 0, -1
 * ```
 */
export function replaceNil<Replacement extends Literal>(
  replacement: Replacement,
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<NonNullable<T> | Replacement, F, S> {
  return operator("replaceNil", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) =>
    map((value: T) => value ?? replacement)(upstream),
  );
}
