import { deferred } from "@sluice/core";
import {
  ActivityTracker,
  breakpoint,
  breakpointOnError,
  finalize,
  handleEvents,
  print,
  trackActivity,
} from "@sluice/operators";
import { type VerifyContext, verifyOperator, verifyPublisher } from "@sluice/testing";
import { expect } from "vitest";

const ignore = () => {};

function drivenTracker({ drive }: VerifyContext): ActivityTracker {
  const tracker = new ActivityTracker();
  drive(
    () => tracker.begin(),
    () => tracker.begin(),
  );
  return tracker;
}

export const cases = {
  handleEvents: () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(
          handleEvents({
            subscription: callback(ignore),
            request: callback(ignore),
            value: callback(ignore),
          }),
        ),
      { values: [1, 2, 3, 4, 5] },
    ),
  finalize: () =>
    verifyOperator(
      (upstream, { resource }) =>
        upstream.pipe((stream) => deferred(() => stream.pipe(finalize(resource("the clean-up"))))),
      { values: [1, 2, 3, 4, 5] },
    ),
  print: () => verifyOperator((upstream) => upstream.pipe(print("", ignore)), { values: [1, 2, 3, 4, 5] }),
  breakpoint: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(breakpoint({ value: callback(() => false) })), {
      values: [1, 2, 3, 4, 5],
    }),
  breakpointOnError: () =>
    verifyOperator((upstream) => upstream.pipe(breakpointOnError()), { values: [1, 2, 3, 4, 5] }),
  trackActivity: () =>
    verifyOperator(
      (upstream, { afterwards }) => {
        const tracker = new ActivityTracker();
        afterwards(() => expect(tracker.count.value).toBe(0));
        return upstream.pipe(trackActivity(tracker));
      },
      { values: [1, 2, 3, 4, 5] },
    ),
  "ActivityTracker: count": () =>
    verifyPublisher((context) => drivenTracker(context).count, {
      values: [0, 1, 2],
      ending: "none",
      drops: true,
    }),
  "ActivityTracker: isActive": () =>
    verifyPublisher((context) => drivenTracker(context).isActive, {
      values: [false, true],
      ending: "none",
      drops: true,
    }),
};
