// These run the built packages, in processes of their own.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.js";
import { scratchProject } from "../../../test/packaging/scratch";

const project = scratchProject();

beforeAll(() => {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(root, "packages"), join(project, "node_modules/@sluice"), "junction");
});

function run(file: string, source: string, flags = ["--import", "@sluice/inspect/register"]) {
  writeFileSync(join(project, file), source);
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, file], {
    cwd: project,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

const IMPORT = 'import { never, range } from "@sluice/core";';
const FORGETFUL =
  "range(0, 3).subscribe({ receiveSubscription() {}, receive: () => 0, receiveCompletion() {} });";

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

test.each([
  ["esm é.mjs", IMPORT],
  ["common.cjs", 'const { range } = require("@sluice/core");'],
])("prints the line of %s that subscribed and forgot to request", (file, header) => {
  expect(run(file, `${header}\n\n${FORGETFUL}`)).toEqual({
    status: 0,
    stdout: "",
    stderr: `Sluice: the process ran out of work with 1 subscription unfinished.

Subscribed at ${file}:3:13
range → subscriber
Reason: subscriber (${file}:3:13) has never asked for a value: it has to call request(n) on its subscription.
`,
  });
});

test("follows source maps", () => {
  const source = `${IMPORT}\ninterface Gone {\n}\n\n${FORGETFUL}`;
  const { code } = transformSync(source, { loader: "ts", sourcemap: "inline", sourcefile: "typed.ts" });
  expect(run("typed.mjs", code).stderr).toContain("Subscribed at typed.ts:5:13");
});

test("finds the line in a bundle that holds the library too", () => {
  const contents = `import "@sluice/inspect/register";\n${IMPORT}\n${FORGETFUL}`;
  const text = bundle(contents);
  const line = text.split("\n").findIndex((each) => each.startsWith("range(0, 3)")) + 1;
  expect(run("bundle.mjs", text, []).stderr).toContain(`Subscribed at bundle.mjs:${line}:`);
});

test("explains a top-level await that never settles, and keeps Node's exit code", () => {
  const { status, stderr } = run("await.mjs", `${IMPORT}\nfor await (const _ of never());`);
  expect(status).toBe(13);
  expect(stderr).toMatch(/Subscribed at await.mjs:2:\d+\nnever → for await/);
});

test("tells of like subscriptions once, and of the likeliest fault first", () => {
  const source = `${IMPORT}\nfor (let n = 0; n < 1200; n++) never().sink();\n${FORGETFUL}\nprocess.exitCode = 5;`;
  const { status, stderr } = run("many.mjs", source);
  expect(status).toBe(5);
  expect(stderr.match(/^Subscribed.*\.mjs:\d/gm)).toEqual([
    "Subscribed at many.mjs:3",
    "Subscribed 1,200 times at many.mjs:2",
  ]);
});

test.each([
  ["everything has ended", "range(0, 3).sink();"],
  ["the program chose to exit", "never().sink(); process.exit();"],
  [
    "a last listener ends the rest",
    'const { cancel } = never().sink(); process.once("beforeExit", () => setTimeout(cancel));',
  ],
])("is silent if %s", (_, source) => {
  expect(run("silent.mjs", `${IMPORT}\n${source}`)).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("reports once, beside the other build's register and trace", () => {
  const source = `require("@sluice/inspect/register");
    const tracing = require("@sluice/inspect").trace();
    require("@sluice/core").never().sink();
    tracing.cancel();
    console.log(tracing.running()[0].site);`;
  const { stdout, stderr } = run("both.cjs", source);
  expect(stdout).toContain("both.cjs:3:");
  expect(stderr.match(/Subscribed at both.cjs:3:/g)).toHaveLength(1);
});

test("a bundle that only explains holds nothing of the page", () => {
  const contents = 'export { explain, snapshot, trace } from "@sluice/inspect";';
  const text = bundle(contents);
  expect(text).toContain("Reason: ");
  expect(text).not.toMatch(/Bottleneck|--accent|layOut|Monitor/);
});
