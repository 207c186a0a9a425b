import type { Publisher } from "@sluice/core";
import {
  compactMap,
  filter,
  ignoreOutput,
  removeDuplicates,
  replaceEmpty,
  tryCompactMap,
  tryFilter,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Single<O, F> = Publisher<O, F, "may be late">;
type Maybe<O, F> = Publisher<O, F, "may be late" | "may be empty">;
declare const one: Single<number | string, "cut">;
declare const optional: Maybe<"idle" | "busy", "cut">;
declare const users: Publisher<{ id: number; name?: string }, never, "may emit many">;

expectTypeOf(one.pipe(filter((value) => typeof value === "string"))).toEqualTypeOf<Maybe<string, "cut">>();
expectTypeOf(one.pipe(tryFilter((value) => typeof value === "string"))).toEqualTypeOf<
  Maybe<string, unknown>
>();
expectTypeOf(one.pipe(tryFilter((value) => value !== 0, String))).toEqualTypeOf<
  Maybe<number | string, string>
>();
expectTypeOf(users.pipe(compactMap((user) => user.name))).toEqualTypeOf<Publisher<string>>();
expectTypeOf(users.pipe(tryCompactMap((user) => user.name, Number))).toEqualTypeOf<
  Publisher<string, number>
>();
expectTypeOf(users.pipe(ignoreOutput())).toEqualTypeOf<Maybe<never, never>>();

// The first value is never a duplicate, and a general comparison does not widen the values.
expectTypeOf(users.pipe(removeDuplicates())).toEqualTypeOf(users);
expectTypeOf(users.pipe(removeDuplicates((a, b) => a.id === b.id))).toEqualTypeOf(users);
expectTypeOf(users.pipe(removeDuplicates(Object.is))).toEqualTypeOf(users);
// @ts-expect-error users are not strings
users.pipe(removeDuplicates((a: string, b: string) => a === b));

expectTypeOf(optional.pipe(replaceEmpty("idle"))).toEqualTypeOf<Single<"idle" | "busy", "cut">>();
expectTypeOf(optional.pipe(replaceEmpty(null))).toEqualTypeOf<Single<"idle" | "busy" | null, "cut">>();
export const orElse = <T>(source: Maybe<T, never>, fallback: T): Single<T, never> =>
  source.pipe(replaceEmpty(fallback));
