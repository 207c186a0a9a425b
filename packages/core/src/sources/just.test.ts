import { finished, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("gives its value inside the first request, then finishes", () => {
  const subscriber = probe(just("a"), { demand: 0 });
  expect([subscriber.values, subscriber.completion]).toEqual([[], undefined]);
  subscriber.request(1);
  expect([subscriber.values, subscriber.completion]).toEqual([["a"], finished]);
});

test("gives undefined without an argument", () => {
  expect(probe(just()).values).toEqual([undefined]);
});

test("gives one value however it is asked, and no finish after a cancel", () => {
  expect(probe(just(1), { receive: (_, self) => self.request(1) }).values).toEqual([1]);
  expect(probe(just(1), { receive: (_, self) => self.cancel() }).completion).toBeUndefined();
});
