import type { Publisher, Scheduler } from "@sluice/core";
import {
  collectByTime,
  debounce,
  delay,
  measureInterval,
  receiveOn,
  subscribeOn,
  type TimeoutError,
  throttle,
  timeout,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

type Single<Value, Failure> = Publisher<Value, Failure, "may be late">;
declare const single: Single<string, "io">;
declare const now: Publisher<string, "io", never>;
declare const scheduler: Scheduler;

expectTypeOf(now.pipe(delay(1))).toEqualTypeOf(single);
expectTypeOf(now.pipe(debounce(1, { scheduler }))).toEqualTypeOf(single);
expectTypeOf(now.pipe(receiveOn(scheduler))).toEqualTypeOf(single);
expectTypeOf(now.pipe(subscribeOn(scheduler))).toEqualTypeOf(single);
expectTypeOf(now.pipe(throttle(1, { latest: false }))).toEqualTypeOf(now);
expectTypeOf(now.pipe(collectByTime(1, { count: 2 }))).toEqualTypeOf<Single<string[], "io">>();
expectTypeOf(single.pipe(measureInterval())).toEqualTypeOf<Single<number, "io">>();

expectTypeOf(single.pipe(timeout(1, { scheduler }))).toEqualTypeOf<Single<string, "io" | TimeoutError>>();
expectTypeOf(single.pipe(timeout(1, { error: () => new Date() }))).toEqualTypeOf<
  Single<string, "io" | Date>
>();
expectTypeOf(single.pipe(timeout(1, { error: new Date() }))).toEqualTypeOf<Single<string, "io" | Date>>();
// @ts-expect-error the timeout has to be handled
export const unhandled: Single<string, "io"> = single.pipe(timeout(1));
