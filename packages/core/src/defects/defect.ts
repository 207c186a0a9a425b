import { checkFunction } from "../checks/checks";
import { shared } from "../copies";
import type { Completion } from "../protocol";
import { isUnwinding } from "./stack-overflow";

/** Takes a defect that no subscriber took. */
export type DefectHandler = (cause: unknown) => void;

function throwUncaught(cause: unknown): void {
  queueMicrotask(() => {
    throw cause;
  });
}

/**
 * Sets where defects go when no subscriber takes them, and returns the previous handler. The first handler
 * raises them as uncaught exceptions.
 *
 * @example
 * ```ts
 * const previous = setDefectHandler((cause) => console.log(`bug: ${cause}`));
 * just(1).sink(() => {
 *   throw new Error("oops");
 * });
 * setDefectHandler(previous);
 * // logs: bug: Error: oops
 * ```
 */
export function setDefectHandler(handler: DefectHandler): DefectHandler {
  checkFunction("setDefectHandler", "handler", handler);
  const previous = shared().handler ?? throwUncaught;
  shared().handler = handler;
  return previous;
}

/** Hands an exception that has no stream to travel down to the defect handler. Never throws. */
export function reportDefect(cause: unknown): void {
  if (isUnwinding(cause)) return;
  try {
    (shared().handler ?? throwUncaught)(cause);
  } catch (error) {
    throwUncaught(error);
  }
}

/** Runs a clean-up. An exception from it goes to the defect handler, never to the caller. */
export function runCleanup(cleanup: () => void): void {
  try {
    cleanup();
  } catch (cause) {
    reportDefect(cause);
  }
}

/** The completion that carries an exception downstream. */
export function defect(cause: unknown): Completion<never> {
  return { kind: "defect", cause };
}

/** Disposes of a completion that nobody takes. A defect is reported, once however many subscribers shared it. */
export function discardCompletion(completion: Completion<unknown>): void {
  if (completion.kind === "defect" && !shared().has(completion)) {
    shared().add(completion);
    reportDefect(completion.cause);
  }
}
