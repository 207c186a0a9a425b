import { empty, finished } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("finishes without demand", () => {
  const subscriber = probe(empty(), { demand: 0 });
  expect([subscriber.values, subscriber.completion]).toEqual([[], finished]);
});
