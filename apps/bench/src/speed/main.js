import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { runSpeed } from "./run.js";
import { speedTables } from "./tables.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    mode: { type: "string", multiple: true, default: ["warm", "fresh"] },
    peer: { type: "string", multiple: true },
    turns: { type: "string", default: "15" },
    chart: { type: "string" },
  },
});

const report = await runSpeed({
  only: new RegExp(values.only),
  modes: values.mode,
  libraries: values.peer,
  turns: Number(values.turns),
});
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log(speedTables(report));

if (values.chart) {
  const { speedChart } = await import("./chart.js");
  writeFileSync(values.chart, speedChart(report.modes.warm ?? report.modes.fresh ?? {}));
}
