import { table } from "../speed/tables.js";
import { bundle, PROGRAMS } from "./bundles.js";

const LIBRARIES = /** @type {const} */ (["Sluice", "RxJS", "Wonka"]);

const rows = [];
for (const [name, { limit, code }] of Object.entries(PROGRAMS)) {
  const sizes = await Promise.all(
    LIBRARIES.map(async (library) => (code[library] ? (await bundle(code[library])).bytes : undefined)),
  );
  if (Number(sizes[0]) > limit) process.exitCode = 1;
  rows.push([name, ...[...sizes, limit].map((bytes) => bytes?.toLocaleString("en"))]);
}
console.log(table(["bytes, minified and gzipped", ...LIBRARIES, "Sluice's limit"], rows));
if (process.exitCode) console.error("\nSluice is over a limit.");
