/** @import { ChildProcess } from "node:child_process" */
import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../statistics.js";
import { scenarios } from "./scenarios.js";

/** @typedef {Record<string, number>} Row A figure for each library. */
/** @typedef {Record<string, Row>} Results Nanoseconds a value, by scenario. */
/** @typedef {{ modes: Record<string, Results>, bytes?: Row }} Report */

const MEASURE = fileURLToPath(new URL("./measure.js", import.meta.url));

const SETTLE_MS = 200;
const SAMPLE_MS = 10;

/**
 * The child's next message.
 * @param {ChildProcess} child
 */
function reply(child) {
  return new Promise((resolve, reject) => {
    const died = (/** @type {number | null} */ code) =>
      reject(new Error(`${child.spawnargs.slice(-3).join(" ")} exited with code ${code}`));
    child.once("exit", died).once("message", (message) => {
      child.off("exit", died);
      resolve(message);
    });
  });
}

/**
 * @param {ChildProcess} child
 * @param {number} milliseconds
 * @returns {Promise<{ value: number, results: number[] }>}
 */
function sample(child, milliseconds) {
  child.send(milliseconds);
  return reply(child);
}

/**
 * Measures each library in a process of its own, and throws unless all computed the same. They take short turns,
 * so that a machine whose speed drifts treats all alike.
 * @param {string[]} libraries
 * @param {string} name
 * @param {string} mode
 * @param {number} turns
 * @returns {Promise<Row>}
 */
async function compare(libraries, name, mode, turns) {
  const runners = libraries.map((library) => {
    const child = fork(MEASURE, [library, name, mode], { execArgv: ["--expose-gc"] });
    return { library, child, ready: reply(child), samples: /** @type {number[]} */ ([]) };
  });
  const results = new Map();
  try {
    await Promise.all(runners.map(({ ready }) => ready));
    if (name !== "bytes") for (const { child } of runners) await sample(child, SETTLE_MS);
    for (let turn = 0; turn < turns; turn++) {
      for (const { library, child, samples } of runners) {
        const measured = await sample(child, SAMPLE_MS);
        samples.push(measured.value);
        for (const result of measured.results) results.set(result, library);
      }
    }
  } finally {
    for (const { child } of runners) child.kill();
  }
  if (results.size !== 1) throw new Error(`${name}: results differ: ${JSON.stringify([...results])}`);
  return Object.fromEntries(runners.map(({ library, samples }) => [library, median(samples)]));
}

/** @param {{ only: RegExp, modes: string[], libraries?: string[], turns: number }} options */
export async function runSpeed(options) {
  const chosen = (/** @type {string[]} */ libraries) => [
    "sluice",
    ...libraries.filter((library) => options.libraries?.includes(library) ?? library !== "released"),
  ];
  /** @type {Report} */
  const report = { modes: {} };
  for (const mode of options.modes) {
    /** @type {Results} */
    const results = {};
    report.modes[mode] = results;
    for (const [name, { peers, loop, unreleased }] of Object.entries(scenarios)) {
      if (!options.only.test(name)) continue;
      console.error(`${mode}: ${name}`);
      results[name] = await compare(
        chosen([...(unreleased ? [] : ["released"]), ...peers, ...(loop ? ["loop"] : [])]),
        name,
        mode,
        options.turns,
      );
    }
  }
  if (options.only.test("bytes")) {
    report.bytes = await compare(chosen(["released", "rxjs", "most", "wonka"]), "bytes", "fresh", 1);
  }
  return report;
}
