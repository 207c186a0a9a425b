// Times the type check of the same pipelines in Sluice and in RxJS, on each compiler. Needs the packages built.
import { cpus } from "node:os";
import { median } from "../../../apps/bench/src/statistics.js";
import { compile, compilers, generate } from "./compilers.js";
import { pipelines } from "./pipelines.js";

const PIPELINES = 200;
const ROUNDS = 7;
const TARGET = 2;

const projects = Object.entries(pipelines(PIPELINES)).map(([name, source]) => {
  generate(`bench/${name}.ts`, source);
  const compilerOptions = { types: [], lib: ["ES2023", "DOM"] };
  const config = { extends: "../../tsconfig.json", compilerOptions, include: [`${name}.ts`] };
  return generate(`bench/${name}.json`, JSON.stringify(config));
});

/**
 * @param {{ bin: string }} compiler
 * @param {string} project
 */
async function measure(compiler, project) {
  const output = await compile(compiler, project, "--extendedDiagnostics");
  if (output.includes("error TS")) throw new Error(`${project} does not compile:\n${output}`);
  const seconds = (/** @type {string} */ label) =>
    Number(output.match(new RegExp(`^${label} time:\\s+([\\d.]+)s`, "m"))?.[1]);
  return { Check: seconds("Check"), Total: seconds("Total") };
}

console.log(
  `${PIPELINES} pipelines of ten steps, median of ${ROUNDS}; Node ${process.version}, ${cpus()[0]?.model}\n`,
);
console.log("| TypeScript | Time | Sluice | RxJS | Ratio |\n|---|---|---|---|---|");
for (const compiler of compilers) {
  /** @type {Record<string, number>[][]} */
  const samples = projects.map(() => []);
  // In turn, so that other load on the machine falls on both alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, project] of projects.entries()) samples[index]?.push(await measure(compiler, project));
  }
  for (const phase of ["Check", "Total"]) {
    const [sluice = Number.NaN, rxjs = Number.NaN] = samples.map((runs) =>
      median(runs.map((run) => Number(run[phase]))),
    );
    const ratio = sluice / rxjs;
    const cells = [
      compiler.version,
      phase,
      `${sluice.toFixed(2)} s`,
      `${rxjs.toFixed(2)} s`,
      ratio.toFixed(2),
    ];
    console.log(`| ${cells.join(" | ")} |`);
    if (ratio > TARGET) process.exitCode = 1;
  }
}
if (process.exitCode) console.error(`\nSluice takes more than ${TARGET} times as long as RxJS.`);
