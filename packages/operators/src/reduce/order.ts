import { checkOptionalFunction, refuse } from "@sluice/core";

/** What `<` puts in a meaningful order. */
export type Comparable = number | bigint | string | Date;

/** Orders two values as the argument of `Array.prototype.sort` does. */
export type Compare<Value> = (a: Value, b: Value) => number;

/** Makes the test of whether a value is strictly below (`-1`) or above (`1`) the one held. */
export function outranks<Value>(
  caller: string,
  direction: -1 | 1,
  compare: Compare<Value> | undefined,
): (value: Value, held: Value) => boolean {
  checkOptionalFunction(caller, "compare", compare);
  // `NaN` wins, as in `Math.min`. Otherwise the result would depend on where in the stream it came.
  if (!compare) return (value, held) => (direction < 0 ? value < held : value > held) || Number.isNaN(value);
  return (value, held) => {
    const order = compare(value, held);
    // Combine's comparators give a boolean, which would quietly pick the wrong value.
    if (typeof order !== "number") refuse(caller, "the result of compare", "a number", order);
    return order * direction > 0;
  };
}
