import { just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { breakpoint, collectByTime, expand, flatMap, handleEvents, mapAsync, retry } from "../index";

test.each([
  ["receiveSubscription", "subscription"],
  ["receiveOutput", "value"],
  ["receiveValue", "value"],
  ["next", "value"],
  ["receiveCompletion", "completion"],
  ["error", "completion"],
  ["complete", "completion"],
  ["failure", "completion"],
])("the hook %s is refused, and %s is named", (wrong, right) => {
  expect(() => handleEvents({ [wrong]() {} })).toThrow(`handleEvents: ${wrong} is called ${right} here`);
  expect(() => breakpoint({ [wrong]() {} })).toThrow(`breakpoint: ${wrong} is called ${right} here`);
});

test("so are other libraries' names for the remaining hooks and for options", () => {
  expect(() => handleEvents({ receiveCancel() {} })).toThrow("is called cancel");
  expect(() => handleEvents({ receiveRequest() {} })).toThrow("is called request");
  expect(() => flatMap(just, { concurrency: 2 })).toThrow("flatMap: concurrency is called maxPublishers");
  expect(() => expand(just, { concurrent: 2 })).toThrow("is called maxPublishers");
  expect(() => mapAsync(String, { maxPublishers: 2 })).toThrow("is called concurrency");
  expect(() => retry(1, { resetOnSuccess: true })).toThrow("is called resetOnValue");
  expect(() => collectByTime(1, { maxBufferSize: 2 })).toThrow("is called count");
});

test("such a name passes beside the right one, or as data", () => {
  const seen = [];
  probe(just(1).pipe(handleEvents({ value: (n) => seen.push(n), next() {}, error: "none" })));
  expect(seen).toEqual([1]);
});
