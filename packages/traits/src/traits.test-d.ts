import { fail, just, type Publisher, type Result, range } from "@sluice/core";
import {
  fireAndForget,
  fireAndForgetIgnoringFailure,
  type Immediate,
  type Maybe,
  type MaybeResult,
  makeOperation,
  maybe,
  type Operation,
  type Single,
  single,
  sinkMaybe,
  sinkSingle,
  toPromise,
  toResult,
  zipSingle,
} from "@sluice/traits";
import { expectTypeOf } from "vitest";

declare const one: Single<number, "offline">;
declare const optional: Maybe<string, "denied">;
declare const current: Immediate<number>;

// A trait is a subtype.
one satisfies Maybe<number, "offline">;
optional satisfies Publisher<string, "denied">;
// @ts-expect-error it may be empty
optional satisfies Single<string, "denied">;
// @ts-expect-error it may be late
one satisfies Immediate<number, "offline">;
// @ts-expect-error it may emit many
current satisfies Maybe<number>;

// A declared type reaches the callbacks.
export const built: Single<number, Error> = single((resolve, reject) => {
  expectTypeOf(resolve).parameter(0).toEqualTypeOf<number>();
  expectTypeOf(reject).parameter(0).toEqualTypeOf<Error>();
});
expectTypeOf(maybe<void>((resolve) => resolve())).toEqualTypeOf<Maybe<void>>();

one.pipe(sinkSingle((result) => expectTypeOf(result).toEqualTypeOf<Result<number, "offline">>()));
optional.pipe(sinkMaybe((result) => expectTypeOf(result).toEqualTypeOf<MaybeResult<string, "denied">>()));
// @ts-expect-error the handler leaves out a failure
one.pipe(sinkSingle((_: Result<number>) => {}));

expectTypeOf(one.pipe(toPromise())).toEqualTypeOf<Promise<number>>();
expectTypeOf(just(1).pipe(toPromise())).toEqualTypeOf<Promise<number>>();
expectTypeOf(just(Promise.resolve(1)).pipe(toPromise())).toEqualTypeOf<Promise<number>>();
expectTypeOf(optional.pipe(toPromise())).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(one.pipe(toResult())).toEqualTypeOf<Promise<Result<number, "offline">>>();
expectTypeOf(optional.pipe(toResult())).toEqualTypeOf<Promise<MaybeResult<string, "denied">>>();
expectTypeOf(one.pipe(makeOperation())).toEqualTypeOf<Operation<number, "offline">>();

// Consumers take unions of publishers and generic ones.
(Math.random() < 0.5 ? just(1) : fail("no")).pipe(toResult()) satisfies Promise<Result<number, string>>;
export const settle = <T, F>(work: Single<T, F>): Promise<Result<T, F>> => work.pipe(toResult());
export const unwrap = <T, F>(work: Single<T, F>): Promise<T> => work.pipe(toPromise());

just(1).pipe(fireAndForget());
one.pipe(fireAndForgetIgnoringFailure());
// @ts-expect-error it can fail
one.pipe(fireAndForget());

expectTypeOf(zipSingle([one, just("a")])).toEqualTypeOf<Single<[number, string], "offline">>();
expectTypeOf(zipSingle([1, 2].map(() => one))).toEqualTypeOf<Single<number[], "offline">>();
expectTypeOf(zipSingle([one, one] as const)).toEqualTypeOf<Single<[number, number], "offline">>();
expectTypeOf(zipSingle([])).toEqualTypeOf<Publisher<[], never, never>>();
// @ts-expect-error one of them is not a Single
zipSingle([one, range(0, 1)]);
