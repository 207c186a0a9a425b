import { empty, fail, just, type Publisher } from "@sluice/core";
import {
  append,
  dropFirst,
  dropUntil,
  dropWhile,
  first,
  last,
  outputAt,
  outputIn,
  prefix,
  prefixUntil,
  prefixWhile,
  prepend,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Single<O, F = never> = Publisher<O, F, "may be late">;
type Maybe<O, F = never> = Publisher<O, F, "may be late" | "may be empty">;
type Immediate<O, F = never> = Publisher<O, F, "may emit many">;
declare const many: Publisher<number | string, "cut">;
declare const current: Immediate<number>;
declare const one: Single<number>;
declare const size: number;
declare const branded: number & { unit: "rows" };
declare const zeroOrTwo: 0 | 2;

expectTypeOf(many.pipe(prefix(1))).toEqualTypeOf<Maybe<number | string, "cut">>();
expectTypeOf(current.pipe(prefix(1))).toEqualTypeOf<Publisher<number, never, never>>();
expectTypeOf(current.pipe(prefix(10))).toEqualTypeOf<Immediate<number>>();
expectTypeOf(current.pipe(prefix(0))).toEqualTypeOf<Maybe<number>>();
// Each of these counts may be 0.
expectTypeOf(current.pipe(prefix(size))).toEqualTypeOf<Publisher<number>>();
expectTypeOf(current.pipe(prefix(branded))).toEqualTypeOf<Publisher<number>>();
expectTypeOf(current.pipe(prefix(zeroOrTwo))).toEqualTypeOf<Publisher<number>>();

expectTypeOf(current.pipe(first())).toEqualTypeOf<Publisher<number, never, never>>();
expectTypeOf(current.pipe(first((n) => n > 0))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(many.pipe(first((value) => typeof value === "string"))).toEqualTypeOf<Maybe<string, "cut">>();
expectTypeOf(current.pipe(last())).toEqualTypeOf<Single<number>>();
expectTypeOf(many.pipe(last())).toEqualTypeOf<Maybe<number | string, "cut">>();
expectTypeOf(many.pipe(last((value) => typeof value === "string"))).toEqualTypeOf<Maybe<string, "cut">>();
expectTypeOf(current.pipe(outputAt(0))).toEqualTypeOf<Publisher<number, never, never>>();
expectTypeOf(current.pipe(outputAt(1))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(current.pipe(outputIn(0, 2))).toEqualTypeOf<Immediate<number>>();
expectTypeOf(current.pipe(outputIn(1, 3))).toEqualTypeOf<Publisher<number>>();

expectTypeOf(one.pipe(dropFirst())).toEqualTypeOf<Maybe<number>>();
expectTypeOf(one.pipe(dropWhile((n) => n < 0))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(many.pipe(prefixWhile((value) => typeof value === "number"))).toEqualTypeOf<
  Publisher<number, "cut">
>();
expectTypeOf(one.pipe(prefixUntil(many))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(one.pipe(dropUntil(many))).toEqualTypeOf<Maybe<number, "cut">>();

expectTypeOf(many.pipe(prepend(just(true)))).toEqualTypeOf<Immediate<number | string | boolean, "cut">>();
expectTypeOf(current.pipe(prepend(empty()))).toEqualTypeOf<
  Publisher<number, never, "may emit many" | "may be late">
>();
expectTypeOf(current.pipe(append(many))).toEqualTypeOf<Immediate<number | string, "cut">>();
expectTypeOf(many.pipe(append(empty()))).toEqualTypeOf(many);
// @ts-expect-error a value and then a failure is not a Single
one.pipe(append(fail("cut"))) satisfies Single<number, string>;
export const startWith = <T>(source: Publisher<T>, value: T): Immediate<T> =>
  source.pipe(prepend(just(value)));
