import type { Publisher } from "@sluice/core";
import {
  allSatisfy,
  collect,
  contains,
  containsWhere,
  count,
  max,
  min,
  reduce,
  tryReduce,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Single<O, F = never> = Publisher<O, F, "may be late">;
type Maybe<O, F = never> = Publisher<O, F, "may be late" | "may be empty">;
declare const many: Publisher<number, "cut">;
declare const current: Publisher<"idle" | "busy", never, "may emit many">;
declare const one: Single<number>;
declare const users: Publisher<{ id: number; name: string }>;

expectTypeOf(many.pipe(reduce("", (all, n) => all + n))).toEqualTypeOf<Single<string, "cut">>();
expectTypeOf(many.pipe(tryReduce(0, (sum, n) => sum + n))).toEqualTypeOf<Single<number, unknown>>();
expectTypeOf(many.pipe(tryReduce(0, (sum, n) => sum + n, Boolean))).toEqualTypeOf<
  Single<number, "cut" | boolean>
>();
expectTypeOf(many.pipe(count())).toEqualTypeOf<Single<number, "cut">>();
expectTypeOf(many.pipe(containsWhere((n) => n > 0))).toEqualTypeOf<Single<boolean, "cut">>();
expectTypeOf(many.pipe(allSatisfy((n) => n > 0))).toEqualTypeOf<Single<boolean, "cut">>();
expectTypeOf(current.pipe(contains("idle"))).toEqualTypeOf<Single<boolean>>();
// @ts-expect-error no value can equal it
current.pipe(contains("idel"));
export const hasZero = contains<number>(0);

expectTypeOf(many.pipe(collect())).toEqualTypeOf<Single<number[], "cut">>();
expectTypeOf(many.pipe(collect(2))).toEqualTypeOf<Publisher<number[], "cut">>();
expectTypeOf(one.pipe(collect(2))).toEqualTypeOf<Single<number[]>>();
expectTypeOf(current.pipe(collect(2))).toEqualTypeOf<
  Publisher<("idle" | "busy")[], never, "may emit many" | "may be late">
>();

expectTypeOf(many.pipe(min())).toEqualTypeOf<Maybe<number, "cut">>();
expectTypeOf(current.pipe(max())).toEqualTypeOf<Single<"idle" | "busy">>();
expectTypeOf(users.pipe(max((a, b) => a.id - b.id))).toEqualTypeOf<Maybe<{ id: number; name: string }>>();
// @ts-expect-error objects have no order of their own
users.pipe(min());
// @ts-expect-error a comparator gives a number
many.pipe(min((a, b) => a < b));
