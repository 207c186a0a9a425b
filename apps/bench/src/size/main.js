import { table } from "../speed/tables.js";
import { bundle, PROGRAMS } from "./bundles.js";

const bundles = await Promise.all(Object.values(PROGRAMS).map((program) => bundle(program)));
console.log(
  table(
    ["", ...Object.keys(PROGRAMS)],
    [["bytes, minified and gzipped", ...bundles.map(({ bytes }) => bytes)]],
  ),
);
