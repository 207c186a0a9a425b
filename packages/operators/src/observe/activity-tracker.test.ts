import { ObservableObject } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { ActivityTracker } from "./activity-tracker";

test("count follows each activity, and isActive only the changes", () => {
  const tracker = new ActivityTracker();
  const counts = probe(tracker.count);
  const states = probe(tracker.isActive);
  const [a, b] = [tracker.begin(), tracker.begin()];
  a.cancel();
  a.cancel();
  b.cancel();
  expect(counts.values).toEqual([0, 1, 2, 1, 0]);
  expect(states.values).toEqual([false, true, false]);
});

test("both are up to date before anyone is told", () => {
  const tracker = new ActivityTracker();
  const seen = new Set<string>();
  const look = () => seen.add(`${tracker.count.value} ${tracker.isActive.value}`);
  tracker.count.sink(look);
  tracker.isActive.sink(look);
  tracker.changes.sink(look);
  tracker.begin().cancel();
  expect([...seen]).toEqual(["0 false", "1 true"]);
});

test("a view model that holds one announces each change once", () => {
  class Model extends ObservableObject {
    activity = new ActivityTracker();
  }
  const model = new Model();
  const changes = probe(model.changes);
  model.activity.begin().cancel();
  expect(changes.values).toHaveLength(2);
});

test("a subscriber without demand gets the newest state", () => {
  const tracker = new ActivityTracker();
  const counts = probe(tracker.count, { demand: 0 });
  tracker.begin();
  tracker.begin();
  counts.request(5);
  expect(counts.values).toEqual([2]);
});

test("its state cannot be set from outside", () => {
  const tracker = new ActivityTracker();
  expect(() => Object.assign(tracker.count, { value: 5 })).toThrow(TypeError);
  expect(() => Object.assign(tracker.isActive, { value: true })).toThrow(TypeError);
});
