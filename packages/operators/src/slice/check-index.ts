import { refuse } from "@sluice/core";

/** Throws unless `value` is a position in a stream, or a distance between two. Unlike a count, that cannot be `Infinity`. */
export function checkIndex(caller: string, argument: string, value: number, min = 0): void {
  if (!(Number.isSafeInteger(value) && value >= min)) {
    refuse(
      caller,
      argument,
      `a whole number from ${min} up`,
      value,
      typeof value === "number" ? RangeError : TypeError,
    );
  }
}
