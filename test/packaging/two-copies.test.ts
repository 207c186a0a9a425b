import { join } from "node:path";
import { describe, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { type Build, mixedCases, requireBuild } from "./two-copies";

const built = (name: string, file: string) => new URL(`../../packages/${name}/dist/${file}`, import.meta.url);
const cjs = requireBuild(join(root, "packages/operators"));
const esm: Build = {
  ...(await import(built("core", "index.js").href)),
  ...(await import(built("operators", "index.js").href)),
};

describe.each([
  ["CommonJS", "ESM", cjs, esm],
  ["ESM", "CommonJS", esm, cjs],
])("the %s build with the %s one", (_, __, one, other) => {
  test.each(Object.entries(mixedCases))("%s", (_, mix) => mix(one, other));
});
