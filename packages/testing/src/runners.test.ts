import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundle } from "../../schedulers/test/bundle";

test("the package works under node:test, where a wrong diagram fails its test", async () => {
  const input = await bundle(`
    import assert from "node:assert/strict";
    import { test } from "node:test";
    import { range } from "@sluice/core";
    import { interval, timer } from "@sluice/schedulers";
    import { marbles, probe, TestScheduler, verifyOperator, verifyPublisher } from "@sluice/testing";

    test("virtual time", async () => {
      const scheduler = new TestScheduler();
      const ticks = probe(interval(10, { scheduler }));
      await scheduler.advanceAsync(20);
      assert.deepEqual(ticks.values, [0, 1]);
    });
    test("mock timers", (t) => {
      t.mock.timers.enable({ apis: ["setTimeout"] });
      const alarm = probe(timer(60_000));
      t.mock.timers.tick(59_999);
      assert.deepEqual(alarm.values, []);
      t.mock.timers.tick(1);
      assert.deepEqual(alarm.values, [0]);
    });
    test("a publisher", () => verifyPublisher(() => range(0, 3)));
    test("an operator", () => verifyOperator((upstream) => upstream));
    test("right marbles", () => marbles(({ cold, expectMarbles }) => expectMarbles(cold("-a|"), "-a|")));
    test("wrong marbles", () => marbles(({ cold, expectMarbles }) => expectMarbles(cold("-a|"), "a-|")));
  `);
  const { stdout, status } = spawnSync(process.execPath, ["--input-type=module", "--test-reporter=tap"], {
    input,
    encoding: "utf8",
  });
  expect(stdout.match(/^not ok .*/gm)).toEqual(["not ok 6 - wrong marbles"]);
  expect(stdout).toContain("# pass 5");
  expect(stdout).toMatch(/expected: a-\|\n +actual: {3}-a\|/);
  expect(status).toBe(1);
});
