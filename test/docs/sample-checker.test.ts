import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { checkSamples } from "../../scripts/samples/check.js";

const fence = (info: string, ...lines: string[]) => [`\`\`\`${info}`, ...lines, "```"].join("\n");
const comment = (text: string) => `const a = 1;\n/**\n${text.replace(/^/gm, " * ")}\n */\n`;

const GOOD = {
  "plain.md": fence(
    "ts",
    'import { range } from "@sluice/core";',
    "setTimeout(() => range(0, 2).sink(console.log), 5);",
    "// logs: 0, 1",
  ),
  "list.md": fence("js", 'console.log([1]);\nconsole.log("b");', "// logs:", "// [ 1 ]", "// b"),
  "not-run.md": fence("ts", "declare const save: () => void;", "save();"),
  "http.md": fence(
    "ts",
    "declare const api: string;",
    'for (let i = 0; i < 3; i++) console.log((await fetch(api + "/flaky")).status);',
    "// logs: 503, 503, 200",
  ),
  "react.md": [
    fence("tsx file=hello.tsx", "export const Hello = () => <h1>hello</h1>;"),
    fence(
      "tsx",
      'import { render, screen } from "@testing-library/react";',
      'import { Hello } from "./hello.js";',
      "render(<Hello />);",
      'console.log((await screen.findByRole("heading")).textContent);',
      "// logs: hello",
    ),
  ].join("\n\n"),
  "src/implied.ts": comment(fence("ts", "const range = 1;", "just(range).sink(console.log);", "// logs: 1")),
};

const BAD: Record<string, [text: string, problem: RegExp]> = {
  "type-error.md": [`# Title\n\n${fence("ts", "let n = 1;", 'n = "one";')}`, /:5: TS2322/],
  "in-a-list.md": [`- item\n\n${fence("ts", "(x) => x;").replace(/^/gm, "  ")}`, /:4: TS7006/],
  "javascript.md": [fence("js", '"text".nope();'), /:2: TS2339/],
  "no-import.md": [fence("ts", "just(1);"), /:2: TS2304/],
  "src/comment.ts": [comment(fence("ts", "just(1);", 'range("0", 1);')), /:5: TS2345/],
  "wrong.md": [fence("ts", "console.log(1);", "// logs: 2"), /:3: The output differs.\nstated: 2\nlogged: 1/],
  "late.md": [fence("ts", "console.log(1);", "setTimeout(console.log, 5, 2);", "// logs: 1"), /logged: 1, 2/],
  "throws.md": [
    fence("ts", "console.log(1);", 'throw new Error("no");', "// logs: 1"),
    /:3: Uncaught Error: no/,
  ],
  "warns.md": [fence("ts", "console.log(1);", 'console.error("no");', "// logs: 1"), /console.error: no/],
  "stuck.md": [fence("ts", "console.log(1);", "await new Promise(() => {});", "// logs: 1"), /never happens/],
};

let folder: string;
function write(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

let problems: string[];
let run: number;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "sluice-samples-"));
  mkdirSync(join(folder, "src"));
  ({ problems, run } = await checkSamples([
    ...Object.entries(GOOD).map(([name, text]) => write(name, text)),
    ...Object.entries(BAD).map(([name, [text]]) => write(name, text)),
  ]));
  return () => rmSync(folder, { recursive: true });
});

const about = (name: string) => problems.filter((problem) => problem.includes(`/${name}:`));

test("accepts correct samples, and runs those that state a result", () => {
  expect(Object.keys(GOOD).flatMap(about)).toEqual([]);
  expect(run).toBe(10);
});

test.each(Object.keys(BAD))("reports %s", (name) => {
  expect(about(name)).toEqual([expect.stringMatching(BAD[name][1])]);
});

test("reports a sample that does not end", async () => {
  const file = write(
    "endless.md",
    fence("ts", "console.log(1);", "setInterval(() => {}, 10);", "// logs: 1"),
  );
  const { problems } = await checkSamples([file], { timeout: 200 });
  expect(problems).toEqual([expect.stringContaining("endless.md:1: The sample did not end")]);
});
