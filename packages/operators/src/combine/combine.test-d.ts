import { just, type Publisher } from "@sluice/core";
import {
  combineLatest,
  combineLatestWith,
  concat,
  merge,
  mergeWith,
  race,
  withLatestFrom,
  zip,
  zipWith,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Late = "may be late";
type Many = "may emit many";
declare const number: Publisher<number, "a", Late>;
declare const text: Publisher<string, "b", Late>;
declare const state: Publisher<boolean, never, Many>;
declare const list: Publisher<number, "a", Late>[];

type Either<S extends Late | Many> = Publisher<number | string, "a" | "b", S>;
expectTypeOf(merge(number, text)).toEqualTypeOf<Either<Late | Many>>();
expectTypeOf(number.pipe(mergeWith(text))).toEqualTypeOf<Either<Late | Many>>();
expectTypeOf(concat(number, text)).toEqualTypeOf<Either<Late | Many>>();
expectTypeOf(race(number, text)).toEqualTypeOf<Either<Late>>();

// Any immediate input makes a merge immediate, but only the first a concatenation.
expectTypeOf(merge(number, state)).toEqualTypeOf<Publisher<number | boolean, "a", Many>>();
expectTypeOf(concat(state, number)).toEqualTypeOf<Publisher<number | boolean, "a", Many>>();
expectTypeOf(concat(number, state)).toEqualTypeOf<Publisher<number | boolean, "a", Late | Many>>();

type Pair = Publisher<[number, string], "a" | "b", Late>;
expectTypeOf(zip(number, text)).toEqualTypeOf<Pair>();
expectTypeOf(number.pipe(zipWith(text))).toEqualTypeOf<Pair>();
expectTypeOf(combineLatest(number, text)).toEqualTypeOf<Pair>();
expectTypeOf(number.pipe(combineLatestWith(text))).toEqualTypeOf<Pair>();

// A list may have no inputs, or many.
expectTypeOf(merge(...list)).toEqualTypeOf<Publisher<number, "a">>();
expectTypeOf(concat(...list)).toEqualTypeOf<Publisher<number, "a">>();
expectTypeOf(zip(...list)).toEqualTypeOf<Publisher<number[], "a", Late | "may be empty">>();
expectTypeOf(race(...list)).toEqualTypeOf<Publisher<number, "a", Late | "may be empty">>();

expectTypeOf(number.pipe(withLatestFrom(state))).toEqualTypeOf<Publisher<[number, boolean], "a", Late>>();
expectTypeOf(number.pipe(withLatestFrom(text))).toEqualTypeOf<Publisher<[number, string], "a" | "b">>();

// @ts-expect-error inputs are spread, not passed as an array
merge(list);
// @ts-expect-error a promise is no publisher
zip(just(1), Promise.resolve(2));
// @ts-expect-error one input's failure needs a handler
combineLatest(state, text).sink(() => {});
