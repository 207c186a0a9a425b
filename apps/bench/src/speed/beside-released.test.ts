import { expect, test } from "vitest";
import { besideReleased } from "./beside-released.js";

/** A report in which the released build takes 100 ns for every scenario. */
function report(...times: number[]) {
  const rows = times.map((sluice, index) => [`scenario ${index}`, { sluice, released: 100 }]);
  return { modes: { warm: Object.fromEntries(rows) } };
}

test("gives each ratio, the geometric mean and the worst", () => {
  const { text, met } = besideReleased(report(50, 125));
  expect(text).toContain("| scenario 0 | 50.0 | 100.0 | 2.00 |");
  expect(text).toContain("Geometric mean: 1.26 (meets the target of 0.9). Worst: scenario 1, 0.80 (meets");
  expect(met).toBe(true);
});

test.each([
  ["one slow scenario", [50, 130], "Worst: scenario 1, 0.77 (MISSES"],
  ["a low mean", [120, 120], "Geometric mean: 0.83 (MISSES"],
])("%s misses the targets", (_, times, words) => {
  expect(besideReleased(report(...times))).toEqual({ text: expect.stringContaining(words), met: false });
});
