import { checkOptions, onAbort, type Publisher } from "@sluice/core";
import type { MaybeResult } from "../types";
import { checkSignal } from "./check-signal";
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
  checkOptions(caller, options);
  const { signal } = options;
  checkSignal(caller, signal);
  return (upstream) => {
    let stopListening: (() => void) | undefined;
    const outcome = new Promise<MaybeResult<unknown, unknown>>((resolve, reject) => {
      signal?.throwIfAborted();
      stopListening = signal && onAbort(signal, () => reject(signal.reason));
      sinkResult({ caller, trait: "Maybe" }, resolve, { defect: reject, signal })(upstream);
    });
    return outcome.finally(stopListening).then(unwrap) as Promise<never>;
  };
}
