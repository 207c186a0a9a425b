import {
  checkCount,
  checkOptionalFunction,
  checkOptions,
  type Operator,
  OverflowError,
  operator,
  QUEUE_LIMIT,
  refuse,
} from "@sluice/core";
import type { Inspecting } from "../transform/types";
import { DROP, sieve } from "./sieve";

/**
 * Drops each value whose key has been seen before in this subscription. The key is the value itself unless there is a
 * `keyOf`, and keys are compared as in a `Set`. More than `maxKeys` of them, by default 1,048,576, are an
 * `OverflowError` defect. Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from(["ant", "bee", "asp"])
 *   .pipe(distinct((word) => word[0]))
 *   .sink(console.log);
 * // logs: ant, bee
 * ```
 */
export function distinct<Value>(
  keyOf?: (value: Value) => unknown,
  options?: { maxKeys?: number | undefined },
): Inspecting<Value>;
export function distinct<Value>(
  keyOf?: (value: Value) => unknown,
  options: { maxKeys?: number | undefined } = {},
): Operator<Value> {
  checkOptionalFunction("distinct", "keyOf", keyOf);
  checkOptions("distinct", options);
  // RxJS takes a stream that clears the keys in this place.
  if ("subscribe" in options) refuse("distinct", "options", "{ maxKeys }, not a stream", options);
  const { maxKeys = Infinity } = options;
  checkCount("distinct", "maxKeys", maxKeys, 1);
  const limit = maxKeys === Infinity ? QUEUE_LIMIT : maxKeys;
  const makeStep = () => {
    const seen = new Set<unknown>();
    return (value: Value) => {
      const key = keyOf ? keyOf(value) : value;
      if (seen.has(key)) return DROP;
      if (seen.size === limit) {
        throw new OverflowError(
          limit,
          `distinct has its limit of ${limit} keys. Raise \`maxKeys\`, or use \`removeDuplicates\` if equal values come together.`,
        );
      }
      seen.add(key);
      return value;
    };
  };
  return operator("distinct", (upstream) => sieve(upstream, makeStep));
}
