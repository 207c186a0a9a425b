import { OverflowError, Queue } from "@sluice/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isCollected } from "../../../../test/support/gc";

test("behaves as an array does, through growth, wrapping and clearing", () => {
  const operation = fc.tuple(fc.constantFrom("push", "push", "shift", "shift", "clear"), fc.nat(20));
  const property = fc.property(fc.array(operation, { maxLength: 40 }), (operations) => {
    const queue = new Queue<number | undefined>();
    let model: (number | undefined)[] = [];
    let next = 0;
    for (const [kind, times] of operations) {
      for (let count = 0; count < times; count++) {
        const value = ++next % 7 ? next : undefined;
        if (kind === "push") {
          queue.push(value);
          model.push(value);
        } else if (kind === "clear") {
          queue.clear();
          model = [];
        } else if (model.length > 0) {
          expect(queue.shift()).toBe(model.shift());
        }
      }
      expect(Array.from({ length: queue.size }, (_, index) => queue.at(index))).toEqual(model);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("works on after a large burst has drained", () => {
  const queue = new Queue<number>();
  const burst = Array.from({ length: 5000 }, (_, index) => index);
  for (const values of [burst, [1, 2]]) {
    for (const value of values) queue.push(value);
    expect(values.map(() => queue.shift())).toEqual(values);
  }
});

test("refuses a value past its limit and keeps the rest", () => {
  const queue = new Queue<string>(1);
  queue.push("a");
  expect(() => queue.push("b")).toThrow(new OverflowError(1));
  expect([queue.size, queue.shift()]).toEqual([1, "a"]);
});

test("lets go of a value that was shifted", async () => {
  const queue = new Queue<object>();
  queue.push({});
  queue.push({});
  expect(await isCollected(new WeakRef(queue.shift()))).toBe(true);
  expect(queue.size).toBe(1);
});
