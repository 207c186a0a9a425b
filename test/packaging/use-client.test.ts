import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each(["index.js", "index.cjs"])("the hooks' %s is marked as client code", (file) => {
  const code = readFileSync(new URL(`../../packages/react/dist/${file}`, import.meta.url), "utf8");
  expect(code).toMatch(/^("use strict";\s*)?"use client";/);
});
