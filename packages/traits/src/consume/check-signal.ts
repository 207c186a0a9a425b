import { refuse } from "@sluice/core";

/** Throws a `TypeError` unless `signal` is an `AbortSignal` or `undefined`. */
export function checkSignal(caller: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    refuse(caller, "signal", "an AbortSignal", signal);
  }
}
