import type { Completion, Subscriber, Subscription } from "../protocol";
import { checkFunction } from "./checks";

/** Takes a defect that no subscriber took. */
export type DefectHandler = (cause: unknown) => void;

/** The defects that have been reported, and where the next one goes. */
type Reports = WeakSet<object> & { handler?: DefectHandler };

// Kept on the global object, so that two loaded copies of this package share one handler, and report once.
function reports(): Reports {
  // biome-ignore lint/suspicious/noAssignInExpressions: a statement costs every bundle more
  return ((globalThis as { __sluice?: Reports }).__sluice ??= new WeakSet());
}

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
  const previous = reports().handler ?? throwUncaught;
  reports().handler = handler;
  return previous;
}

/** Hands an exception that has no stream to travel down to the defect handler. Never throws. */
export function reportDefect(cause: unknown): void {
  try {
    (reports().handler ?? throwUncaught)(cause);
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
  if (completion.kind === "defect" && !reports().has(completion)) {
    reports().add(completion);
    reportDefect(completion.cause);
  }
}

/** Stands in for both neighbours of a stage that has ended, which frees them and saves a check per value. */
export const nobody = {
  // No `receiveSubscription`: a stage cannot end before it has passed its subscription on.
  receive: () => 0,
  receiveCompletion: discardCompletion,
  request() {},
  cancel() {},
} as unknown as Subscriber<unknown, unknown> & Subscription;
