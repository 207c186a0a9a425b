import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { bundle } from "../../packages/schedulers/test/bundle";

// SLUICE_NODE=/path/to/node runs the server on another version.
const node = process.env.SLUICE_NODE ?? process.execPath;

test.concurrent.each([[[]], [["--without-get-builtin-module"]]])(
  "none of 5,000 requests with a jittered retry sees another's store %j",
  async (flags) => {
    const program = await bundle(readFileSync(new URL("server.js", import.meta.url), "utf8"));
    const run = promisify(execFile)(node, ["--input-type=module", "-", ...flags]);
    run.child.stdin?.end(program);
    expect(JSON.parse((await run).stdout)).toEqual({ requests: 5000, wrong: 0 });
  },
);
