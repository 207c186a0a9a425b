import { refuse } from "@sluice/core";

/** Throws unless `value` is a whole number from `min` to `max`. */
export function checkRange(caller: string, argument: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const error = typeof value === "number" ? RangeError : TypeError;
  refuse(caller, argument, `a whole number from ${min} to ${max}`, value, error);
}

/** Throws if any option is left over. JetStream's own names, such as `num_replicas`, would be ignored otherwise. */
export function checkKeys(caller: string, others: object): void {
  const [key] = Object.keys(others);
  if (key !== undefined) throw new TypeError(`${caller}: there is no option "${key}"`);
}
