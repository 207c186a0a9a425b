import { type Blame, callSite, onAbort, type Publisher } from "@sluice/core";
import type { MaybeResult } from "../types";
import { checkConsumerOptions } from "./check-options";
import { sinkResult } from "./sink-result";

/** The options of `toPromise` and `toResult`. */
export interface PromiseOptions {
  /** Cancels the work and rejects with the signal's reason. If it has already aborted, nothing starts. */
  signal?: AbortSignal | undefined;
}

/** The step that subscribes and promises what `unwrap` returns or throws. A defect or an abort rejects. */
export function awaitResult(
  caller: string,
  options: PromiseOptions,
  unwrap: (result: MaybeResult<unknown, unknown>) => unknown,
): (upstream: Publisher<unknown, unknown>) => Promise<never> {
  checkConsumerOptions(caller, options, "Await the promise, or use sink({ value, failure, finished }).");
  const { signal } = options;
  return async (upstream) => {
    let stopListening: (() => void) | undefined;
    let violation: Error | undefined;
    const blame: Blame = (error) => {
      violation = error;
      return error;
    };
    try {
      const result = await new Promise<MaybeResult<unknown, unknown>>((resolve, reject) => {
        signal?.throwIfAborted();
        stopListening = signal && onAbort(signal, () => reject(signal.reason));
        sinkResult({ caller, trait: "Maybe", blame }, resolve, { defect: reject, signal })(upstream);
      });
      return unwrap(result) as never;
    } finally {
      stopListening?.();
      // After an `await` the stack lists those who await this in turn. So the line costs nothing until it is needed.
      if (violation) callSite(callSite)(violation);
    }
  };
}
