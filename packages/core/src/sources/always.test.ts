import { always } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("repeats its value as often as it is asked", () => {
  const subscriber = probe(always(undefined), { demand: 2 });
  subscriber.request(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[undefined, undefined, undefined], undefined]);
});
