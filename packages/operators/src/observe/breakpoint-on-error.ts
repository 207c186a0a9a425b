import { type GenericOperator, operator } from "@sluice/core";
import { breakpoint } from "./breakpoint";

/**
 * Stops in the debugger, if one is attached, before passing on a failure or a defect. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * fail("offline")
 *   .pipe(breakpointOnError())
 *   .sink({ failure: console.log });
 * // logs: offline
 * ```
 */
export function breakpointOnError(): GenericOperator {
  return operator(
    "breakpointOnError",
    breakpoint<unknown, unknown>({ completion: (completion) => completion.kind !== "finished" }),
  );
}
