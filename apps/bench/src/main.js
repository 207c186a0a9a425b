import { parseArgs } from "node:util";
import { runSpeed } from "./speed/run.js";
import { speedTables } from "./speed/tables.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    mode: { type: "string", multiple: true, default: ["warm", "fresh"] },
    peer: { type: "string", multiple: true },
    rounds: { type: "string", default: "1" },
    time: { type: "string", default: "300" },
  },
});

console.log(
  speedTables(
    runSpeed({
      only: new RegExp(values.only),
      modes: values.mode,
      libraries: values.peer,
      rounds: Number(values.rounds),
      time: Number(values.time),
    }),
  ),
);
