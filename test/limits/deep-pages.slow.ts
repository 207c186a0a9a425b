import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const built = (name: string) => new URL(`../../packages/${name}/dist/index.js`, import.meta.url);

// A hundred bytes kept for each page would not fit.
const PROGRAM = `
  import { empty, just } from "${built("core")}";
  import { expand, mapAsync } from "${built("operators")}";
  const load = (page) => just(page).pipe(mapAsync(async (page) => ({ page })));
  let last;
  for await (last of load(1).pipe(expand(({ page }) => (page < 1e6 ? load(page + 1) : empty()))));
  console.log(last.page);
`;

test("expand pages a million deep within a heap of 32 MB", async () => {
  const flags = ["--max-old-space-size=32", "--input-type=module", "--eval", PROGRAM];
  const { stdout } = await promisify(execFile)(process.execPath, flags);
  expect(stdout).toMatch("1000000");
});
