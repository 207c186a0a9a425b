import { empty, fail, just, type Publisher } from "@sluice/core";
import { concatMap, exhaustMap, flatMap, map, mapAsync, switchMap, switchToLatest } from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Late = "may be late";
declare const single: Publisher<number, "outer", Late>;
declare const stream: Publisher<number, "outer">;
declare const load: (id: number) => Publisher<string, "inner", Late>;
type Loaded = Publisher<string, "outer" | "inner", Late>;

expectTypeOf(single.pipe(flatMap(load, { maxPublishers: 2 }))).toEqualTypeOf<Loaded>();
expectTypeOf(single.pipe(concatMap(load))).toEqualTypeOf<Loaded>();
expectTypeOf(single.pipe(switchMap(load))).toEqualTypeOf<Loaded>();
expectTypeOf(single.pipe(exhaustMap(load))).toEqualTypeOf<Loaded>();
expectTypeOf(single.pipe(map(load), switchToLatest())).toEqualTypeOf<Loaded>();
expectTypeOf(stream.pipe(flatMap(load))).toEqualTypeOf<Publisher<string, "outer" | "inner">>();

// The branches of a callback are inferred as a whole.
expectTypeOf(single.pipe(flatMap((id) => (id > 0 ? load(id) : just(id))))).toEqualTypeOf<
  Publisher<string | number, "outer" | "inner", Late>
>();
expectTypeOf(single.pipe(concatMap((id) => (id > 0 ? empty() : fail(id))))).toEqualTypeOf<
  Publisher<never, "outer" | number, Late | "may be empty">
>();

// @ts-expect-error a promise is no publisher
single.pipe(flatMap(async (id) => id));
// @ts-expect-error the callback must take upstream's values
just("text").pipe(switchMap(load));
// @ts-expect-error the values must be publishers
single.pipe(switchToLatest());

expectTypeOf(just(1).pipe(mapAsync(async (n) => `${n}`))).toEqualTypeOf<Publisher<string, unknown, Late>>();
expectTypeOf(
  single.pipe(mapAsync((_, signal) => signal.aborted, { toFailure: () => new Error() })),
).toEqualTypeOf<Publisher<boolean, "outer" | Error, Late>>();
const fallible = just(1).pipe(mapAsync(async (n) => n));
// @ts-expect-error a rejection needs a failure handler
fallible.sink(() => {});
