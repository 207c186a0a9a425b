// Checks the code samples in the given files and folders, or in the whole project. See CONTRIBUTING.md.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { checkSamples } from "./samples/check.js";
import { projectFiles, root } from "./workspace.js";

const paths = process.argv.slice(2).map((path) => resolve(path));
const missing = paths.find((path) => !existsSync(path));
if (missing) {
  console.error(`No such file or folder: ${missing}`);
  process.exit(2);
}

const { compiled, run, problems } = await checkSamples(projectFiles(paths.length > 0 ? paths : [root]));
for (const problem of problems) console.error(`${problem.replaceAll("\n", "\n    ")}\n`);
console.log(`Samples: ${compiled} compiled, ${run} run, ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
