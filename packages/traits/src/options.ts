import { refuse } from "@sluice/core";

/** Throws a `TypeError` unless `options` is an object. */
export function checkOptions(caller: string, options: unknown): void {
  if (typeof options !== "object" || options === null) refuse(caller, "options", "an object", options);
}

/** Throws a `TypeError` unless `signal` is an `AbortSignal` or `undefined`. */
export function checkSignal(caller: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    refuse(caller, "signal", "an AbortSignal", signal);
  }
}
