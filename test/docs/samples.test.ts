import { expect, test } from "vitest";
import { checkSamples } from "../../scripts/samples/check.js";
import { projectFiles } from "../../scripts/workspace.js";

test("every code sample compiles, and logs what it says", { timeout: 180_000 }, async () => {
  const { run, problems } = await checkSamples(projectFiles());
  expect(problems).toEqual([]);
  expect(run).toBeGreaterThan(100);
});
