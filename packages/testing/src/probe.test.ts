import { fail, Publisher, range, type Subscriber } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("takes what it asks for, until it cancels", () => {
  const numbers = probe(range(0, 9), { demand: 0 });
  expect(numbers.values).toEqual([]);
  numbers.request(2);
  numbers.cancel();
  numbers.request(2);
  expect([numbers.values, numbers.completion]).toEqual([[0, 1], undefined]);
});

test("its hooks run inside the calls, and can return demand, ask and cancel", () => {
  expect(probe(range(0, 9), { demand: 1, receive: (n) => (n === 0 ? 2 : 0) }).values).toEqual([0, 1, 2]);
  const asking = probe(range(0, 9), {
    demand: 1,
    receive: (n, self) => (n < 3 ? self.request(1) : self.cancel()),
  });
  expect(asking.values).toEqual([0, 1, 2, 3]);
  const seen: unknown[] = [];
  probe(fail("no"), { receiveCompletion: (completion) => seen.push(completion) });
  expect(seen).toEqual([{ kind: "failure", error: "no" }]);
});

test("refuses a bad request, and does not count it", () => {
  const numbers = probe(range(0, 9), { demand: 0 });
  expect(() => numbers.request(1.5)).toThrow(RangeError);
  expect(numbers.demand).toBe(0);
  expect(() => probe(range(0, 9), { demand: -1 })).toThrow("probe: demand must be");
});

test("once a rule is broken, reading the result throws", () => {
  class Eager extends Publisher<number> {
    subscribe(subscriber: Subscriber<number>) {
      subscriber.receiveSubscription({ request: () => subscriber.receive(0), cancel() {} });
      subscriber.receive(1);
      subscriber.receive(2);
    }
  }
  const greedy = probe(new Eager(), { demand: 1 });
  expect(() => greedy.values).toThrow("The value 1 arrived without demand.");
  expect(() => greedy.completion).toThrow("within demand");
  const nested = probe(new Eager(), { receive: (n, self) => (n === 1 ? self.request(1) : 0) });
  expect(nested.violations.map(({ rule }) => rule)).toEqual(["no re-entry"]);
});
