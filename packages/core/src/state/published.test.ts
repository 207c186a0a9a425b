import { ObservableObject, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

class Counter extends ObservableObject {
  count = this.published(0);
}

test("gives its value at once, then every assignment, an equal one too", () => {
  const { count } = new Counter();
  const subscriber = probe(count);
  count.value++;
  count.value = 1;
  expect(subscriber.values).toEqual([0, 1, 1]);
});

test("stores, then tells its subscribers, then the object's", () => {
  const counter = new Counter();
  const log: string[] = [];
  counter.changes.sink(() => log.push(`object ${counter.count.value}`));
  counter.count.sink(() => log.push(`property ${counter.count.value}`));
  counter.count.value = 1;
  expect(log).toEqual(["property 0", "property 1", "object 1"]);
});

test("a subscriber without demand gets only the newest value", () => {
  const { count } = new Counter();
  const subscriber = probe(count, { demand: 1 });
  range(1, 4).assign(count);
  subscriber.request(5);
  expect(subscriber.values).toEqual([0, 3]);
});

test("an assignment from a handler reaches everyone in order", () => {
  const { count } = new Counter();
  count.sink((value) => {
    if (value > 10) count.value = 10;
  });
  const subscriber = probe(count);
  count.value = 99;
  expect([subscriber.values, count.value]).toEqual([[0, 99, 10], 10]);
});
