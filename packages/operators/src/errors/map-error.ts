import { checkFunction, operator, type Publisher, type Shape } from "@sluice/core";
import { recomplete } from "./recomplete";

/**
 * Replaces the failure with what `transform` makes of it. A defect passes. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * fail(404)
 *   .pipe(mapError((status) => `HTTP ${status}`))
 *   .sink({ failure: (message) => console.log(message) });
 * // logs: HTTP 404
 * ```
 */
export function mapError<From, To>(
  transform: (error: From) => To,
): <T, S extends Shape>(upstream: Publisher<T, From, S>) => Publisher<T, To, S> {
  checkFunction("mapError", "transform", transform);
  return operator("mapError", (upstream) =>
    recomplete(upstream, (end) =>
      end.kind === "failure" ? { kind: "failure", error: transform(end.error) } : end,
    ),
  );
}
