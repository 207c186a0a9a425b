import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { scenarios } from "./scenarios.js";

const MEASURE = fileURLToPath(new URL("./measure.js", import.meta.url));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Measures each library in processes of its own, taking turns, and throws unless all computed the same. */
function compare(libraries, name, mode, { rounds, time }) {
  const samples = Object.fromEntries(libraries.map((library) => [library, []]));
  const results = new Map();
  for (let round = 0; round < rounds; round++) {
    for (const library of libraries) {
      const output = execFileSync(process.execPath, [
        "--expose-gc",
        MEASURE,
        library,
        name,
        mode,
        String(time),
      ]);
      const measured = JSON.parse(output);
      samples[library].push(measured.value);
      for (const result of measured.results) results.set(result, library);
    }
  }
  if (results.size !== 1) throw new Error(`${name}: results differ: ${JSON.stringify([...results])}`);
  return Object.fromEntries(libraries.map((library) => [library, median(samples[library])]));
}

/** Gives `{ [mode]: { [scenario]: { [library]: nanoseconds } }, bytes: { [library]: bytes } }`. */
export function runSpeed(options) {
  const chosen = (libraries) => [
    "sluice",
    ...libraries.filter((library) => options.libraries?.includes(library) ?? true),
  ];
  const report = {};
  for (const mode of options.modes) {
    report[mode] = {};
    for (const [name, { peers, loop }] of Object.entries(scenarios)) {
      if (!options.only.test(name)) continue;
      console.error(`${mode}: ${name}`);
      report[mode][name] = compare(chosen(loop ? [...peers, "loop"] : peers), name, mode, options);
    }
  }
  if (options.only.test("bytes")) {
    report.bytes = compare(chosen(["rxjs", "most", "wonka"]), "bytes", "fresh", { ...options, rounds: 1 });
  }
  return report;
}
