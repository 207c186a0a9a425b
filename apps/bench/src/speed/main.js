import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildReleased } from "../../../../scripts/released.js";
import { besideReleased } from "./beside-released.js";
import { runSpeed } from "./run.js";
import { scenarios } from "./scenarios.js";
import { LABELS, speedTables, TITLES } from "./tables.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    mode: { type: "string", multiple: true, default: ["warm", "fresh"] },
    peer: { type: "string", multiple: true },
    turns: { type: "string", default: "15" },
    chart: { type: "string" },
  },
});

/**
 * @param {string} problem
 * @param {string[]} choices
 */
function refuse(problem, choices) {
  console.error(`${problem} Choose from: ${choices.join("; ")}.`);
  process.exit(2);
}

const only = new RegExp(values.only);
const names = [...Object.keys(scenarios), "bytes"];
const peers = Object.keys(LABELS).filter((library) => library !== "sluice");
const modes = Object.keys(TITLES);
if (!names.some((name) => only.test(name))) refuse(`No scenario matches ${only}.`, names);
for (const peer of values.peer ?? []) if (!peers.includes(peer)) refuse(`There is no peer "${peer}".`, peers);
for (const mode of values.mode) if (!modes.includes(mode)) refuse(`There is no mode "${mode}".`, modes);
if (values.peer?.includes("released")) buildReleased();

const report = await runSpeed({
  only,
  modes: values.mode,
  libraries: values.peer,
  turns: Number(values.turns),
});
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
const { text, met } = besideReleased(report);
console.log([speedTables(report), text].filter(Boolean).join("\n\n"));
if (!met) process.exitCode = 1;

if (values.chart) {
  const { speedChart } = await import("./chart.js");
  writeFileSync(values.chart, speedChart(report.modes.warm ?? report.modes.fresh ?? {}));
}
