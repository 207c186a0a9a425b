import type { Publisher, Result, Shape } from "@sluice/core";
import type { MaybeResult, NeedsMaybe } from "../types";
import { awaitResult, type PromiseOptions } from "./await-result";

/**
 * The last step of a `pipe`: subscribes and promises the `Result` of a `Single`, or the `MaybeResult` of a `Maybe`.
 * Only a defect or an abort rejects.
 *
 * @example
 * ```ts
 * const result = await fail("offline").pipe(toResult());
 * if (result.kind === "failure") console.log(result.error);
 * // logs: offline
 * ```
 */
export function toResult(
  options: PromiseOptions = {},
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & NeedsMaybe<S>,
) => Promise<"may be empty" extends S ? MaybeResult<T, F> : Result<T, F>> {
  return awaitResult("toResult", options, (result) => result);
}
