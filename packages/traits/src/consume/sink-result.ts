import { type AnyCancellable, checkFunction, checkOptionalFunction, type Publisher } from "@sluice/core";
import { atMostOne, type Claim } from "../check/at-most-one";
import type { MaybeResult } from "../types";
import { checkConsumerOptions, refuseHandlers } from "./check-options";

/** The options of `sinkSingle` and `sinkMaybe`. */
export interface SinkResultOptions {
  /** Without it, a defect goes to the handler set by `setDefectHandler`. */
  defect?: ((cause: unknown) => void) | undefined;
  /** Cancels the subscription when it aborts. If it already has, nothing starts. */
  signal?: AbortSignal | undefined;
}

const ONE_HANDLER =
  'Pass one function, which gets a result of `kind` "success" or "failure", or use sink({ value, failure, finished }).';

/** The step that subscribes and calls `handle` at most once, whatever the stream does. */
export function sinkResult<Output, Failure>(
  claim: Claim,
  handle: (result: MaybeResult<Output, Failure>) => void,
  options: SinkResultOptions,
): (upstream: Publisher<Output, Failure>) => AnyCancellable {
  refuseHandlers(claim.caller, handle, ONE_HANDLER);
  checkFunction(claim.caller, "handle", handle);
  checkConsumerOptions(claim.caller, options, ONE_HANDLER);
  const { defect, signal } = options;
  checkOptionalFunction(claim.caller, "defect", defect);
  return (upstream) => {
    let empty = true;
    return atMostOne(upstream, claim).sink({
      value(value) {
        empty = false;
        handle({ kind: "success", value });
      },
      failure: (error) => handle({ kind: "failure", error }),
      finished() {
        if (empty) handle({ kind: "finished" });
      },
      defect,
      signal,
    });
  };
}
