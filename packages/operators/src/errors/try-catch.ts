import {
  checkFunction,
  checkOptionalFunction,
  type FailureOf,
  fail,
  type OutputOf,
  operator,
  type Publisher,
  type Shape,
  type ShapeOf,
} from "@sluice/core";
import type { NeedsPublisher } from "../flatten/inner";
import { recover } from "./recover";

/**
 * Like `catchError`, but an exception from `handler` is a failure: of type `unknown`, or whatever `toFailure`
 * makes of it. Asks upstream for what downstream asks, and the replacement for what is still unmet.
 *
 * @example
 * ```ts
 * fail(500)
 *   .pipe(
 *     tryCatch((status) => {
 *       if (status !== 404) throw new Error(`HTTP ${status}`);
 *       return just("placeholder");
 *     }, String),
 *   )
 *   .sink({ failure: (message) => console.log(message) });
 * // logs: Error: HTTP 500
 * ```
 */
export function tryCatch<Caught, P extends Publisher<unknown, unknown>>(
  handler: (error: Caught) => P | NeedsPublisher,
): <T, S extends Shape>(
  upstream: Publisher<T, Caught, S>,
) => Publisher<T | OutputOf<P>, unknown, S | ShapeOf<P>>;
export function tryCatch<Caught, P extends Publisher<unknown, unknown>, Thrown>(
  handler: (error: Caught) => P | NeedsPublisher,
  toFailure: (thrown: unknown) => Thrown,
): <T, S extends Shape>(
  upstream: Publisher<T, Caught, S>,
) => Publisher<T | OutputOf<P>, FailureOf<P> | Thrown, S | ShapeOf<P>>;
export function tryCatch<Caught>(
  handler: (error: Caught) => unknown,
  toFailure?: (thrown: unknown) => unknown,
): (upstream: Publisher<unknown, Caught>) => Publisher<unknown, unknown, never> {
  checkFunction("tryCatch", "handler", handler);
  checkOptionalFunction("tryCatch", "toFailure", toFailure);
  const attempt = (error: Caught) => {
    try {
      return handler(error);
    } catch (thrown) {
      return fail(toFailure ? toFailure(thrown) : thrown);
    }
  };
  return operator("tryCatch", (upstream) => recover("tryCatch", upstream, attempt));
}
