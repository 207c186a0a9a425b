import { refuse } from "@sluice/core";

/** Throws unless `value` is a position in a stream. Unlike a count, that cannot be `Infinity`. */
export function checkIndex(caller: string, argument: string, value: number): void {
  if (!(Number.isSafeInteger(value) && value >= 0)) {
    refuse(
      caller,
      argument,
      "a whole number from 0 up",
      value,
      typeof value === "number" ? RangeError : TypeError,
    );
  }
}
