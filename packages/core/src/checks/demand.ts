import type { Demand } from "../protocol";
import { refuse } from "./checks";

/**
 * Adds two demands. A sum too large to count exactly becomes `Infinity`.
 *
 * @example
 * ```ts
 * console.log(addDemand(2, 3), addDemand(Number.MAX_SAFE_INTEGER, 1));
 * // logs: 5 Infinity
 * ```
 */
export function addDemand(a: Demand, b: Demand): Demand {
  return a + b >= 2 ** 53 ? Infinity : a + b;
}

/** Throws a `RangeError` unless `demand` is a whole number from 0 up, or `Infinity`. */
export function checkDemand(caller: string, demand: Demand): void {
  if (!(Math.floor(demand) === demand && demand >= 0)) {
    refuse(caller, "demand", "a whole number from 0 up, or Infinity", demand, RangeError);
  }
}
