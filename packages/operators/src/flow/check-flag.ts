import { refuse } from "@sluice/core";

/** Throws a `TypeError` unless `value` is a boolean or `undefined`. */
export function checkFlag(caller: string, argument: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean") refuse(caller, argument, "true or false", value);
}
