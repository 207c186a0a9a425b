import { finished, fromNullable } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test.each([null, undefined])("is empty for %s", (value) => {
  const subscriber = probe(fromNullable(value));
  expect([subscriber.values, subscriber.completion]).toEqual([[], finished]);
});

test.each([0, "", false, NaN])("keeps %j", (value) => {
  expect(probe(fromNullable(value)).values).toEqual([value]);
});
