import { create, empty, fail, finished, from, just } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { concat } from "../index";

test("each input starts when the one before has finished, with the unmet demand", () => {
  marbles(({ cold, expectMarbles, expectRequests }) => {
    const second = cold("-c-d|");
    expectMarbles(concat(cold("ab|"), second), { demand: "3------1", output: "ab-c---(d|)" });
    expectRequests(second, "--1----1");
  });
});

test("the first resource is released before the second is acquired", () => {
  const log = [];
  const resource = (name) =>
    create((emitter) => {
      log.push(`open ${name}`);
      emitter.finish();
      return () => log.push(`close ${name}`);
    });
  probe(concat(resource("a"), resource("b")));
  expect(log).toEqual(["open a", "close a", "open b", "close b"]);
});

test("a failure, or a cancel with the last value, skips the rest", () => {
  const rest = new ManualSource();
  expect(probe(concat(fail("x"), rest)).completion.error).toBe("x");
  expect(probe(concat(from([1]), rest), { receive: (_, self) => self.cancel() }).values).toEqual([1]);
  expect(rest.subscriptions).toBe(0);
});

test("no inputs, or empty ones, finish without demand", () => {
  expect(probe(concat(), { demand: 0 }).completion).toEqual(finished);
  expect(probe(concat(empty(), empty()), { demand: 0 }).completion).toEqual(finished);
});

test("20,000 inputs run in constant stack, with requests from inside receive", () => {
  const out = probe(concat(...Array(20_000).fill(just(1))), {
    demand: 1,
    receive: (_, self) => self.request(1),
  });
  expect([out.values.length, out.completion]).toEqual([20_000, finished]);
});

test("a bad input is refused", () => {
  expect(() => concat(just(1), 2)).toThrow("concat: argument 2 must be a Publisher, got 2");
});
