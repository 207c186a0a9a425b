import { type AnyCancellable, callSite, type Publisher, type Shape } from "@sluice/core";
import type { MaybeResult, NeedsMaybe } from "../types";
import { type SinkResultOptions, sinkResult } from "./sink-result";

/**
 * The last step of a `pipe`: subscribes to a `Maybe` and calls `handle` once, with the value, the failure, or
 * `{ kind: "finished" }` if there was neither.
 *
 * @example
 * ```ts
 * fromNullable(null).pipe(sinkMaybe((result) => console.log(result.kind)));
 * // logs: finished
 * ```
 */
export function sinkMaybe<Output, Failure>(
  handle: (result: MaybeResult<Output, Failure>) => void,
  options: SinkResultOptions = {},
): <S extends Shape>(upstream: Publisher<Output, Failure, S> & NeedsMaybe<S>) => AnyCancellable {
  return sinkResult(
    { caller: "sinkMaybe", trait: "Maybe", eager: true, blame: callSite(sinkMaybe) },
    handle,
    options,
  );
}
