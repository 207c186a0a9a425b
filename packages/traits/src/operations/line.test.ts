import fc from "fast-check";
import { expect, test } from "vitest";
import { Line } from "./line";

test("agrees with a sorted array under any additions and deletions", () => {
  const step = fc.record({
    priority: fc.constantFrom(-Infinity, 0, 1, Infinity),
    leave: fc.option(fc.nat(), { freq: 2 }),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
      const line = new Line();
      const model = [];
      for (const [ticket, { priority, leave }] of steps.entries()) {
        model.push({ priority, ticket, position: -1 });
        line.add(model.at(-1));
        if (leave !== null) line.delete(model.splice(leave % model.length, 1)[0]);
      }
      for (const item of model.sort((a, b) => b.priority - a.priority || 0)) {
        expect(line.first).toBe(item);
        line.delete(item);
      }
      expect(line.first).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test.each(["oldest", "newest"])("100,000 leave, %s first, in a few dozen comparisons each", (order) => {
  let reads = 0;
  class Counted {
    position = -1;
    constructor(readonly ticket: number) {}
    get priority() {
      reads++;
      return 0;
    }
  }
  const line = new Line();
  const items = Array.from({ length: 100_000 }, (_, ticket) => new Counted(ticket));
  for (const item of items) line.add(item);
  for (const item of order === "oldest" ? items : items.reverse()) line.delete(item);
  expect(reads / 2 / items.length).toBeLessThan(36);
});
