import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "vitest";
import { apiReports } from "../../scripts/api-reports.js";
import { root } from "../../scripts/workspace.js";

test("the committed API reports match the built declarations", () => {
  for (const { file, text } of apiReports()) {
    const committed = existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
    const advice = `${relative(root, file)} is stale. If the change is meant, run "npm run api" and add a changeset`;
    expect.soft(text, advice).toBe(committed);
  }
});
