import type { Publisher } from "@sluice/core";
import {
  type DecodeError,
  decode,
  type EncodeError,
  encode,
  enumerate,
  map,
  pairwise,
  replaceNil,
  scan,
  tryMap,
  tryScan,
} from "@sluice/operators";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

type Single<O, F> = Publisher<O, F, "may be late">;
type Immediate<O, F> = Publisher<O, F, "may emit many">;
declare const one: Single<number, "cut">;
declare const text: Immediate<string, never>;
declare const state: Immediate<"idle" | "busy" | null, never>;

expectTypeOf(one.pipe(map((n) => n > 0))).toEqualTypeOf<Single<boolean, "cut">>();
expectTypeOf(one.pipe(scan("", (all, n) => all + n))).toEqualTypeOf<Single<string, "cut">>();
expectTypeOf(one.pipe(enumerate())).toEqualTypeOf<Single<[index: number, value: number], "cut">>();
expectTypeOf(text.pipe(pairwise())).toEqualTypeOf<Publisher<[previous: string, current: string]>>();
expectTypeOf(state.pipe(replaceNil("idle"))).toEqualTypeOf<Immediate<"idle" | "busy", never>>();

// Anything can be thrown, so only `toFailure` can say what the failure is.
expectTypeOf(one.pipe(tryMap((n) => n > 0))).toEqualTypeOf<Single<boolean, unknown>>();
expectTypeOf(
  one.pipe(
    tryMap(
      (n) => n > 0,
      () => new URIError(),
    ),
  ),
).toEqualTypeOf<Single<boolean, "cut" | URIError>>();
expectTypeOf(one.pipe(tryScan(0, (sum, n) => sum + n, String))).toEqualTypeOf<Single<number, string>>();
// @ts-expect-error a declared failure type is not taken on trust
export const forged: Single<number, "cut"> = one.pipe(tryMap((n) => n));

expectTypeOf(one.pipe(encode((n) => n.toFixed()))).toEqualTypeOf<Single<string, "cut" | EncodeError>>();
text.pipe(encode(new TextEncoder())) satisfies Immediate<Uint8Array, EncodeError>;
// @ts-expect-error a number is not text
one.pipe(encode(new TextEncoder()));

// A schema gives its output type, and may validate asynchronously.
expectTypeOf(one.pipe(decode(z.number().transform(String)))).toEqualTypeOf<
  Single<string, "cut" | DecodeError>
>();
expectTypeOf(one.pipe(decode(z.string().optional()))).toEqualTypeOf<
  Single<string | undefined, "cut" | DecodeError>
>();
expectTypeOf(one.pipe(decode(v.object({ id: v.number() })))).toEqualTypeOf<
  Single<{ id: number }, "cut" | DecodeError>
>();
expectTypeOf(text.pipe(decode(v.pipeAsync(v.string())))).toEqualTypeOf<
  Publisher<string, DecodeError, "may emit many" | "may be late">
>();
expectTypeOf(text.pipe(decode((line) => line.length))).toEqualTypeOf<Immediate<number, DecodeError>>();

declare const callable: (() => "called") & { "~standard": { validate: (value: unknown) => { value: Date } } };
expectTypeOf(one.pipe(decode(callable))).toEqualTypeOf<Single<Date, "cut" | DecodeError>>();
