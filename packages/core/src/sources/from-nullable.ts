import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";
import { empty } from "./empty";
import { just } from "./just";

/**
 * Is `empty` for `null` and `undefined`, and `just` for anything else.
 *
 * @example
 * ```ts
 * const cache = new Map([["a", 1]]);
 * fromNullable(cache.get("a")).sink(console.log);
 * fromNullable(cache.get("b")).sink(console.log);
 * // logs: 1
 * ```
 */
export function fromNullable<Output>(
  value: Output,
): Publisher<NonNullable<Output>, never, "may be empty" | "may be late"> {
  return named("fromNullable", value === null || value === undefined ? empty() : just(value));
}
