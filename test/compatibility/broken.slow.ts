// The compatibility check can fail: each part of it is shown a copy of today's core with a fault in it.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { buildReleased } from "../../scripts/released.js";
import { root } from "../../scripts/workspace.js";
import { run, scratchProject } from "../packaging/scratch";
import { mixedCases, requireBuild } from "../packaging/two-copies";
import { compareExports, compile, runSamples, runTests } from "./checks";
import { copyBuild, install, released, releasedWith, today } from "./projects";

const withReleased = install(scratchProject(), released);
const mentioning = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

function edit(file: string, from: RegExp, to: string): void {
  const text = readFileSync(file, "utf8");
  expect(text).toMatch(from);
  writeFileSync(file, text.replace(from, to));
}

describe("a core in which a value, a type and a method are renamed", () => {
  const [core, withBroken, project] = [scratchProject(), scratchProject(), scratchProject()];

  beforeAll(() => {
    copyBuild(today.core, core);
    for (const file of ["index.js", "index.cjs", "index.d.ts"]) {
      edit(join(core, "dist", file), /\bfromNullable\b/g, "renamedValue");
    }
    edit(join(core, "dist/index.d.ts"), /\bEmitter\b/g, "RenamedType");
    edit(join(core, "dist/index.d.ts"), /\bpublished</g, "renamedMethod<");
  });

  test("lacks released exports", async () => {
    const { problems } = await compareExports(withReleased, install(withBroken, { ...released, core }));
    expect(problems).toEqual(
      expect.arrayContaining([
        "@sluice/core: value fromNullable",
        "@sluice/core: import fromNullable",
        "@sluice/core: require fromNullable",
        "@sluice/core: type Emitter",
        "@sluice/core: member ObservableObject.published",
      ]),
    );
  });

  test("does not compile the scenarios", async () => {
    const { problems } = await compile(releasedWith(project, { ...today, core }), "test/scenarios");
    expect(problems).toEqual(mentioning("Property 'published' does not exist"));
  });
});

describe("a core whose sink loses the first value", () => {
  const [core, withBroken, all, coreAlone] = Array.from({ length: 4 }, scratchProject);

  beforeAll(() => {
    copyBuild(today.core, core);
    const fault = `
      const soundSink = Publisher.prototype.sink;
      Publisher.prototype.sink = function (given) {
        const handlers = typeof given === "function" ? { value: given } : given;
        let count = 0;
        return soundSink.call(this, { ...handlers, value: (value) => count++ && handlers?.value?.(value) });
      };`;
    for (const file of ["index.js", "index.cjs"]) appendFileSync(join(core, "dist", file), fault);
    releasedWith(all, { ...today, core });
  });

  test("fails the scenarios", async () => {
    const { problems } = await runTests(all, "test/scenarios/07");
    expect(problems).toEqual(mentioning("AssertionError"));
  });

  test("fails the manual's samples", async () => {
    const { problems } = await runSamples(all, "docs/getting-started.md");
    expect(problems).toEqual(mentioning("The output differs"));
  });

  test("fails the other packages' tests", async () => {
    const { problems } = await runTests(releasedWith(coreAlone, { core }), "packages/operators/src/share");
    expect(problems).toEqual(mentioning("AssertionError"));
  });

  test("does not mix with the released core", () => {
    const broken = requireBuild(install(withBroken, { ...today, core }));
    const mix = mixedCases["a publisher from one goes through operators from the other"];
    expect(() => mix(broken, requireBuild(withReleased))).toThrow("to deeply equal [ 10, 11, 20 ]");
  });
});

describe("a shallow clone", () => {
  const folder = scratchProject();

  test("is told to fetch the released commit", async () => {
    await run(folder, "git", "clone", "--depth=1", "--no-checkout", pathToFileURL(root).href, "clone");
    expect(() => buildReleased(join(folder, "clone"))).toThrow("git fetch --unshallow");
  });
});
