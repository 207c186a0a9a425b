// Code written against the released commit keeps working on today's packages.
import { beforeAll, describe, expect, test } from "vitest";
import { scratchProject } from "../packaging/scratch";
import { mixedCases, requireBuild } from "../packaging/two-copies";
import { compareExports, compile, type Findings, runSamples, runTests } from "./checks";
import { exceptions } from "./exceptions";
import { install, released, releasedWith, today } from "./projects";

function expectNoProblems({ checked, problems }: Findings, least: number, excepted = {}): void {
  const starts = Object.keys(excepted);
  const unexpected = problems.filter((problem) => !starts.some((start) => problem.startsWith(start)));
  expect(unexpected.join("\n\n")).toBe("");
  const needless = starts.filter((start) => !problems.some((problem) => problem.startsWith(start)));
  expect(needless, "These pass, and should leave exceptions.ts").toEqual([]);
  expect(checked).toBeGreaterThanOrEqual(least);
}

const withReleased = install(scratchProject(), released);
const withToday = install(scratchProject(), today);

test("every released export, type and member still exists", async () => {
  expectNoProblems(await compareExports(withReleased, withToday), 1000);
});

describe("on today's packages, the released", () => {
  const project = scratchProject();
  beforeAll(() => void releasedWith(project, today));

  test("scenarios compile", async () => {
    expectNoProblems(await compile(project, "test/scenarios"), 16);
  });

  test("scenarios pass", async () => {
    expectNoProblems(await runTests(project, "test/scenarios"), 30, exceptions.scenarios);
  });

  test("samples, in the manual and in doc comments, compile and log what they say", async () => {
    expectNoProblems(await runSamples(project, "."), 200, exceptions.samples);
  });
});

describe("on today's core, the other released packages", () => {
  const project = scratchProject();
  beforeAll(() => void releasedWith(project, { core: today.core }));

  test("pass their tests, the conformance kit and the scenarios", async () => {
    const others = Object.keys(released).filter((name) => name !== "core");
    const folders = [...others.map((name) => `packages/${name}/`), "test/conformance", "test/scenarios"];
    expectNoProblems(await runTests(project, ...folders), 1000, exceptions.onTodaysCore);
  });
});

describe.each([
  ["the released", "today's", withReleased, withToday],
  ["today's", "the released", withToday, withReleased],
])("%s build with %s one", (_, __, one, other) => {
  test.each(Object.entries(mixedCases))("%s", (_, mix) => mix(requireBuild(one), requireBuild(other)));
});
