import { checkOptions } from "@sluice/core";
import { checkFlag } from "../flow/check-flag";

/** The options of the operators that collect values into batches. */
export interface BatchOptions {
  /** Whether the open batch is emitted before a failure. By default it is discarded. A defect always discards it. */
  flushOnFailure?: boolean | undefined;
}

/** Checks an operator's options and returns whether a failure flushes. */
export function flushesOnFailure(caller: string, options: BatchOptions | undefined): boolean {
  checkOptions(caller, options);
  checkFlag(caller, "flushOnFailure", options?.flushOnFailure);
  return options?.flushOnFailure ?? false;
}
