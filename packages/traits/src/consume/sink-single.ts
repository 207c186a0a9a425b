import { type AnyCancellable, callSite, type Publisher, type Result, type Shape } from "@sluice/core";
import type { MaybeResult, NeedsSingle } from "../types";
import { type SinkResultOptions, sinkResult } from "./sink-result";

/**
 * The last step of a `pipe`: subscribes to a `Single` and calls `handle` once, with the value or the failure.
 *
 * @example
 * ```ts
 * just(42).pipe(
 *   sinkSingle((result) => console.log(result.kind === "success" ? result.value : result.error)),
 * );
 * // logs: 42
 * ```
 */
export function sinkSingle<Output, Failure>(
  handle: (result: Result<Output, Failure>) => void,
  options: SinkResultOptions = {},
): <S extends Shape>(upstream: Publisher<Output, Failure, S> & NeedsSingle<S>) => AnyCancellable {
  // The claim turns an empty finish into a defect, so `handle` never sees one.
  const handleAny = handle as (result: MaybeResult<Output, Failure>) => void;
  return sinkResult(
    { caller: "sinkSingle", trait: "Single", eager: true, blame: callSite(sinkSingle) },
    handleAny,
    options,
  );
}
