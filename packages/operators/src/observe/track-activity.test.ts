import { deferred, just, never } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { ActivityTracker } from "./activity-tracker";
import { trackActivity } from "./track-activity";

test("counts each subscription until it ends by any route, and subscribes once", () => {
  const tracker = new ActivityTracker();
  const counts = probe(tracker.count);
  const sources = Array.from({ length: 4 }, () => new ManualSource<number, string>());
  const results = sources.map((source) => probe(source.pipe(trackActivity(tracker))));
  sources[0]?.finish();
  sources[1]?.fail("cut");
  sources[2]?.defect("bug");
  for (const result of results) result.cancel();
  expect(counts.values).toEqual([0, 1, 2, 3, 4, 3, 2, 1, 0]);
  expect(sources.map((source) => source.subscriptions)).toEqual([1, 1, 1, 1]);
});

test("is active before the work starts, and idle before downstream hears of the end", () => {
  const tracker = new ActivityTracker();
  const seen: boolean[] = [];
  const look = () => seen.push(tracker.isActive.value);
  deferred(() => just(look()))
    .pipe(trackActivity(tracker))
    .sink({ finished: look });
  expect(seen).toEqual([true, false]);
});

test("leaves nothing counted if subscribing throws, or the tracker's subscriber cancels", () => {
  const tracker = new ActivityTracker();
  const broken = deferred((): never => {
    throw new Error("bug");
  });
  expect(probe(broken.pipe(trackActivity(tracker))).completion?.kind).toBe("defect");

  const controller = new AbortController();
  tracker.isActive.sink((active) => active && controller.abort());
  never().pipe(trackActivity(tracker)).sink({ signal: controller.signal });
  expect(tracker.count.value).toBe(0);
});

test("refuses a bad argument by name", () => {
  expect(() => trackActivity({} as never)).toThrow(
    "trackActivity: tracker must be an ActivityTracker, got object",
  );
});
