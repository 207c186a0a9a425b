import { checkFunction, lift, type Operator, operator } from "@sluice/core";
import { failureMaker } from "../transform/to-failure";
import type { Inspecting } from "../transform/types";
import { PrefixWhile } from "./prefix-while";

/**
 * Like `prefixWhile`, but what `predicate` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect.
 * Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * from(["1", "two", "3"])
 *   .pipe(tryPrefixWhile((text) => BigInt(text) < 9, () => "not a number"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, not a number
 * ```
 */
export function tryPrefixWhile<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): Operator<Value, Kept, unknown, "may be empty" | "may be late">;
export function tryPrefixWhile<Value, Kept extends Value, Failure>(
  predicate: (value: Value) => value is Kept,
  toFailure: (reason: unknown) => Failure,
): Operator<Value, Kept, Failure, "may be empty" | "may be late">;
export function tryPrefixWhile<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, unknown, "may be empty" | "may be late">;
export function tryPrefixWhile<Value, Failure>(
  predicate: (value: Value) => unknown,
  toFailure: (reason: unknown) => Failure,
): Inspecting<Value, Failure, "may be empty" | "may be late">;
export function tryPrefixWhile<Value>(
  predicate: (value: Value) => unknown,
  toFailure?: (reason: unknown) => unknown,
): Operator<Value, Value, unknown, "may be empty" | "may be late"> {
  checkFunction("tryPrefixWhile", "predicate", predicate);
  const fail = failureMaker("tryPrefixWhile", toFailure);
  return operator("tryPrefixWhile", (upstream) =>
    lift(upstream, (downstream) => new PrefixWhile<Value, unknown>(downstream, predicate, false, fail)),
  );
}
