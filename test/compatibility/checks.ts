// Each check gives its problems, a line or paragraph each, and how much it looked at.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { JsonTestResults } from "vitest/reporters";
import { readJson, root } from "../../scripts/workspace.js";
import { run } from "../packaging/scratch";
import { listExports } from "./exports";
import { releasedEntryPoints } from "./projects";

export interface Findings {
  checked: number;
  problems: string[];
}

/** What the released packages in `before` export and those in `after` do not. */
export async function compareExports(before: string, after: string): Promise<Findings> {
  const specifiers = releasedEntryPoints.map(({ specifier }) => specifier);
  const listed = await listExports(before, specifiers);
  // A class that is exported as a type alone is declared as a value too, but no program can have used it as one.
  const promised = listed.filter((line) => listed.includes(line.replace(": value ", ": import ")));
  const kept = new Set(await listExports(after, specifiers));
  return { checked: promised.length, problems: promised.filter((line) => !kept.has(line)) };
}

/** Type-checks folders of a project from `releasedWith`. */
export async function compile(project: string, ...include: string[]): Promise<Findings> {
  const compilerOptions = { useDefineForClassFields: true };
  const config = { extends: "./tsconfig.json", compilerOptions, include, exclude: [] };
  writeFileSync(join(project, "tsconfig.check.json"), JSON.stringify(config));
  const tsc = join(root, "scripts/node_modules/typescript-native/bin/tsc");
  const output = await run(project, "node", tsc, "-p", "tsconfig.check.json", "--listFiles").catch(String);
  // An error runs on over indented lines.
  const entries = output.split(/\n(?! )/);
  return {
    checked: entries.filter((entry) => /\.test(-d)?\.tsx?$/.test(entry)).length,
    problems: entries.filter((entry) => entry.includes("error TS")),
  };
}

/** Runs the released tests whose paths contain one of `filters`, with the released Vitest and its configuration. */
export async function runTests(project: string, ...filters: string[]): Promise<Findings> {
  const file = join(project, "results.json");
  rmSync(file, { force: true });
  const flags = ["--project=all", "--reporter=json", `--outputFile=${file}`];
  const failure = await run(
    project,
    "node",
    "node_modules/vitest/vitest.mjs",
    "run",
    ...flags,
    ...filters,
  ).then(() => undefined, String);
  if (!existsSync(file)) throw new Error(failure);

  const { numPassedTests, numFailedTests, testResults }: JsonTestResults = readJson(file);
  const problems = testResults.flatMap(({ name, message, assertionResults }) => [
    ...(message ? [`${relative(project, name)}: ${message}`] : []),
    ...assertionResults
      .filter(({ status }) => status === "failed")
      .map(
        ({ fullName, failureMessages }) =>
          `${relative(project, name)}: ${fullName}\n${withoutStack(failureMessages)}`,
      ),
  ]);
  // An error outside any test fails the run and is not in the results.
  if (failure && problems.length === 0) problems.push(failure);
  return { checked: numPassedTests + numFailedTests, problems };
}

const withoutStack = (messages: string[] | null) => String(messages).replace(/\n\s+at .*/g, "");

/** Compiles and runs the released samples at or below `paths`, with the released sample checker. */
export async function runSamples(project: string, ...paths: string[]): Promise<Findings> {
  const main = `import { checkSamples } from "./scripts/samples/check.js";
    import { projectFiles } from "./scripts/workspace.js";
    console.log(JSON.stringify(await checkSamples(projectFiles(process.argv.slice(1)))));`;
  const { run: checked, problems } = JSON.parse(
    await run(project, "node", "--input-type=module", "-e", main, ...paths),
  );
  return { checked, problems };
}
