import type { Completion, Publisher } from "@sluice/core";
import {
  ActivityTracker,
  breakpoint,
  breakpointOnError,
  finalize,
  handleEvents,
  print,
  trackActivity,
} from "@sluice/operators";
import { expectTypeOf } from "vitest";

declare const one: Publisher<number, "cut", "may be late">;
const tracker = new ActivityTracker();

expectTypeOf(
  one.pipe(
    print(),
    finalize(() => {}),
    breakpoint(),
    breakpointOnError(),
    trackActivity(tracker),
  ),
).toEqualTypeOf(one);
expectTypeOf(one.pipe(breakpoint({ value: (n) => n < 0 }))).toEqualTypeOf(one);

one.pipe(
  handleEvents({
    value: (value) => expectTypeOf(value).toEqualTypeOf<number>(),
    completion: (completion) => expectTypeOf(completion).toEqualTypeOf<Completion<"cut">>(),
  }),
);
// Hooks that take anything, and an operator built beforehand, widen nothing.
expectTypeOf(one.pipe(handleEvents({ value: console.log, completion: console.log }))).toEqualTypeOf(one);
const logged = handleEvents({ value: (value: number | string) => console.log(value) });
expectTypeOf(one.pipe(logged)).toEqualTypeOf(one);
// @ts-expect-error the values are not strings
one.pipe(handleEvents({ value: (value: string) => console.log(value) }));

tracker.isActive satisfies Publisher<boolean, never, "may emit many">;
expectTypeOf(tracker.count.value).toEqualTypeOf<number>();
// @ts-expect-error only activities change it
tracker.count.value = 1;
