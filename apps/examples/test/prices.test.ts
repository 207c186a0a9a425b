import { expect, test } from "vitest";
import { startExample } from "./example";

test("both clients end on each symbol's last tick, and the slow one skips boards", async () => {
  const { code, stdout, stderr } = await startExample("prices --ticks 2000 --rate 2000 --pause 700").ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });

  const [fast, slow] = ["fast", "slow"].map((name) =>
    stdout.split("\n").filter((line) => line.startsWith(name)),
  );
  for (const boards of [fast, slow])
    expect(boards.at(-1).match(/#\d+/g)).toEqual(["#1951", "#2000", "#1999"]);
  expect(fast.length).toBeLessThan(200);
  expect(slow.length).toBeLessThan(fast.length);
});
