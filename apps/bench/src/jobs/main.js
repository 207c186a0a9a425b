// Whole jobs, beside what users would write instead.
// Usage: npm run bench -- jobs [--only file|keyed|import] [--peer p-map,loop] [--rounds 5] [--rows 100000]
/** @import { Sample } from "./jobs.js" */
import { parseArgs } from "node:util";
import { table } from "../speed/tables.js";
import { median } from "../statistics.js";
import { prepareInputs } from "./inputs.js";
import { runJob } from "./run.js";

/** @type {Record<string, string>} */
const WAYS = {
  sluice: "Sluice",
  "p-map": "generators and p-map",
  "node-streams": "Node streams",
  rxjs: "RxJS",
  effect: "Effect",
  loop: "hand-written loop",
};
/** How often each process runs a job. Those that wait for timers vary little. */
const TURNS = { file: 7, keyed: 2, import: 2 };

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", default: Object.keys(TURNS).join() },
    peer: { type: "string", default: Object.keys(WAYS).join() },
    rounds: { type: "string", default: "5" },
    rows: { type: "string", default: "100000" },
  },
});

/** @type {(flag: "only" | "peer", known: object) => string[]} */
function chosen(flag, known) {
  const names = flags[flag].split(",");
  if (names.every((name) => Object.hasOwn(known, name))) return names;
  throw new Error(`--${flag} takes some of ${Object.keys(known).join()}, got ${flags[flag]}`);
}

/** @param {"rounds" | "rows"} flag */
function count(flag) {
  if (/^[1-9]\d*$/.test(flags[flag])) return Number(flags[flag]);
  throw new Error(`--${flag} takes a whole number from 1 up, got ${flags[flag]}`);
}

const jobs = /** @type {(keyof typeof TURNS)[]} */ (chosen("only", TURNS));
const ways = [...new Set(["sluice", ...chosen("peer", WAYS)])];
const rounds = count("rounds");

/** @param {Sample[][]} processes */
function summarise(processes) {
  const first = processes.flatMap((samples) => samples.slice(0, 1));
  const later = processes.flatMap((samples) => samples.slice(1));
  return {
    first: median(first.map(({ ms }) => ms)),
    later: median(later.map(({ ms }) => ms)),
    cpu: median(later.map(({ cpu }) => cpu)),
    megabytes: median(first.map(({ megabytes }) => megabytes)),
  };
}

const inputs = await prepareInputs(count("rows"));
try {
  for (const job of jobs) {
    /** @type {Sample[][][]} */
    const all = [];
    for (let round = 0; round < rounds; round++) all.push(await runJob(job, ways, inputs, TURNS[job]));
    const results = ways.map((way, index) => ({ way, ...summarise(all.map((round) => round[index] ?? [])) }));
    const lead = (/** @type {"first" | "later"} */ key, /** @type {number} */ ms) =>
      `${(ms / Number(results[0]?.[key])).toFixed(2)}×`;
    const rows = results.map(({ way, first, later, cpu, megabytes }) => [
      WAYS[way],
      ...[first, later, cpu, megabytes].map((figure) => Math.round(figure).toLocaleString("en")),
      lead("first", first),
      lead("later", later),
    ]);
    const header = [job, "first run, ms", "later, ms", "CPU, ms", "peak MB", "Sluice's lead, first", "later"];
    console.log(`${table(header, rows)}\n`);
  }
} finally {
  inputs.close();
}
