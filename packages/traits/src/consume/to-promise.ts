import type { Publisher, Shape } from "@sluice/core";
import type { NeedsMaybe } from "../types";
import { awaitResult, type PromiseOptions } from "./await-result";

/**
 * The last step of a `pipe`: subscribes to a `Single` or `Maybe` and promises its value, or `undefined` for an
 * empty `Maybe`. A failure or a defect rejects; {@link toResult} keeps the failure's type.
 *
 * @example
 * ```ts
 * const total: number = await range(1, 4).pipe(reduce(0, (sum, n) => sum + n), toPromise());
 * console.log(total);
 * // logs: 6
 * ```
 */
export function toPromise(
  options: PromiseOptions = {},
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & NeedsMaybe<S>,
) => Promise<Awaited<T> | (S extends "may be empty" ? undefined : never)> {
  return awaitResult("toPromise", options, (result) => {
    if (result.kind === "failure") throw result.error;
    return result.kind === "success" ? result.value : undefined;
  });
}
