import { empty, fail, just, type Publisher, type Result } from "@sluice/core";
import {
  assertNoFailure,
  backoff,
  catchDefect,
  catchError,
  dematerialize,
  mapError,
  mapToResult,
  materialize,
  repeat,
  replaceError,
  retry,
  type StreamEvent,
  tryCatch,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Http = { status: number };
type Late = "may be late";
type Many = "may emit many";
declare const single: Publisher<string, Http, Late>;
declare const immediate: Publisher<string, Http, Many>;
declare const stream: Publisher<string, Http>;
declare const count: number;

expectTypeOf(single.pipe(mapError((error) => error.status))).toEqualTypeOf<Publisher<string, number, Late>>();
// @ts-expect-error the callback must take the failure that upstream has
single.pipe(mapError((error: string) => error));

expectTypeOf(single.pipe(catchError((error) => just(error.status)))).toEqualTypeOf<
  Publisher<string | number, never, Late>
>();
expectTypeOf(
  single.pipe(catchError((error) => (error.status === 404 ? empty() : fail(error.status)))),
).toEqualTypeOf<Publisher<string, number, Late | "may be empty">>();
expectTypeOf(single.pipe(tryCatch(() => just("")))).toEqualTypeOf<Publisher<string, unknown, Late>>();
expectTypeOf(single.pipe(tryCatch((error) => fail(error.status), String))).toEqualTypeOf<
  Publisher<string, number | string, Late>
>();
expectTypeOf(single.pipe(replaceError(null))).toEqualTypeOf<Publisher<string | null, never, Late>>();
expectTypeOf(single.pipe(assertNoFailure())).toEqualTypeOf<Publisher<string, never, Late>>();
expectTypeOf(single.pipe(mapToResult())).toEqualTypeOf<Publisher<Result<string, Http>, never, Late>>();
// A defect can follow the value.
expectTypeOf(single.pipe(catchDefect(String))).toEqualTypeOf<Publisher<string, Http | string, Late | Many>>();

expectTypeOf(single.pipe(retry(3))).toEqualTypeOf(single);
expectTypeOf(single.pipe(retry(3, { delay: backoff({ initial: 200 }) }))).toEqualTypeOf(single);
expectTypeOf(
  single.pipe(
    retry(3, { when: (error) => error.status > 499, delay: (attempt, error) => attempt * error.status }),
  ),
).toEqualTypeOf(single);
expectTypeOf(immediate.pipe(retry(3, { when: (error) => error.status > 499 }))).toEqualTypeOf(immediate);
expectTypeOf(immediate.pipe(retry(3, { delay: 10 }))).toEqualTypeOf<Publisher<string, Http, Many | Late>>();
// A policy made beforehand, or one that takes a wider failure, does not widen the stream's.
const policy = retry(3, { delay: 10 });
expectTypeOf(single.pipe(policy)).toEqualTypeOf(single);
expectTypeOf(single.pipe(retry(3, { when: (error: object) => "status" in error }))).toEqualTypeOf(single);
// @ts-expect-error `when` must take the failure that upstream has
single.pipe(retry(3, { when: (error: string) => error === "" }));

expectTypeOf(single.pipe(repeat())).toEqualTypeOf<Publisher<string, Http, Late | Many>>();
expectTypeOf(immediate.pipe(repeat(2))).toEqualTypeOf(immediate);
expectTypeOf(immediate.pipe(repeat(0))).toEqualTypeOf(stream);
expectTypeOf(immediate.pipe(repeat(count))).toEqualTypeOf(stream);

expectTypeOf(stream.pipe(materialize())).toEqualTypeOf<
  Publisher<StreamEvent<string, Http>, never, Late | Many>
>();
expectTypeOf(stream.pipe(materialize(), dematerialize())).toEqualTypeOf(stream);
// @ts-expect-error strings are not events
stream.pipe(dematerialize());
