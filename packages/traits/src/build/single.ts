import { checkFunction, named } from "@sluice/core";
import type { Single } from "../types";
import { type Cleanup, maybe } from "./maybe";

/**
 * Wraps a callback API that gives one value. `body` runs for each subscriber, at its first demand, and the first
 * result wins. It may return a clean-up, which runs once when the stream ends by any route. An exception from
 * `body` is a defect.
 *
 * @example
 * ```ts
 * const later = single<string>((resolve) => {
 *   const id = setTimeout(() => resolve("ready"), 10);
 *   return () => clearTimeout(id);
 * });
 * console.log(await later.pipe(toPromise()));
 * // logs: ready
 * ```
 */
export function single<Output, Failure = never>(
  body: (resolve: (value: Output) => void, reject: (error: Failure) => void) => Cleanup,
): Single<Output, Failure> {
  checkFunction("single", "body", body);
  // Without `finish` it cannot be empty.
  return named(
    "single",
    maybe<Output, Failure>((resolve, reject) => body(resolve, reject)),
  ) as Single<Output, Failure>;
}
