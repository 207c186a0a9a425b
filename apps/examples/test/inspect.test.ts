import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startExample } from "./example";

test("serves the page, blames the line that resizes, and ends on Ctrl+C", async () => {
  const source = readFileSync(new URL("../src/inspect.ts", import.meta.url), "utf8");
  const line = source.split("\n").findIndex((text) => text.includes("mapAsync(resize")) + 1;

  const example = startExample("inspect");
  const [url] = await example.printed(/http:\S+/);
  expect((await fetch(url)).headers.get("content-type")).toContain("text/html");
  await example.printed(new RegExp(`Reason: mapAsync \\(\\S+inspect\\.ts:${line}:\\d+\\) waits for 2 calls`));
  example.interrupt();
  expect((await example.ended).stderr).toBe("");
});
