import type { Publisher } from "@sluice/core";
import {
  buffer,
  collectUntil,
  distinct,
  dropLast,
  prefixWhile,
  rateLimit,
  sample,
  sliding,
  suffix,
  tryDropWhile,
  tryMax,
  tryMin,
  tryPrefixWhile,
  tryRemoveDuplicates,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

declare const stream: Publisher<number, "outer">;
declare const mixed: Publisher<number | string>;
declare const trigger: Publisher<void, "trigger">;
type Failing<Added> = Publisher<number, "outer" | Added>;
type Picked<Failure> = Publisher<number, Failure, "may be empty" | "may be late">;
const isNumber = (value: unknown) => typeof value === "number";
const bad = () => "bad" as const;

expectTypeOf(stream.pipe(collectUntil(trigger))).toEqualTypeOf<Publisher<number[], "outer" | "trigger">>();
expectTypeOf(stream.pipe(sample(trigger))).toEqualTypeOf<Failing<"trigger">>();
expectTypeOf(stream.pipe(sliding(2))).toEqualTypeOf<Publisher<number[], "outer">>();
expectTypeOf(
  stream.pipe(
    suffix(2),
    dropLast(),
    distinct((n) => n % 2),
    rateLimit(1, 1),
  ),
).toEqualTypeOf<Failing<never>>();
expectTypeOf(stream.pipe(buffer({ size: 1, whenFull: "error", error: bad }))).toEqualTypeOf<Failing<"bad">>();

// The value that is refused is emitted too, so a type guard narrows nothing.
expectTypeOf(mixed.pipe(prefixWhile(isNumber, { inclusive: true }))).toEqualTypeOf<
  Publisher<number | string>
>();
expectTypeOf(mixed.pipe(tryPrefixWhile(isNumber, bad))).toEqualTypeOf<Publisher<number, "bad">>();
expectTypeOf(stream.pipe(tryDropWhile((n) => n < 1, bad))).toEqualTypeOf<Failing<"bad">>();
expectTypeOf(stream.pipe(tryRemoveDuplicates((a, b) => a === b))).toEqualTypeOf<Failing<unknown>>();
expectTypeOf(stream.pipe(tryMin((a, b) => a - b, bad))).toEqualTypeOf<Picked<"outer" | "bad">>();
expectTypeOf(stream.pipe(tryMax((a, b) => a - b))).toEqualTypeOf<Picked<unknown>>();
