// `npm run example -- <name>`: builds an example and runs it in this process, or lists them.
import { pathToFileURL } from "node:url";
import { buildProgram } from "./build.js";

const EXAMPLES = new Map([
  ["import", "A paginated, rate-limited API into a gzipped file, with a clean stop on Ctrl+C"],
  ["tokens", "Server-sent events that survive disconnections"],
  ["prices", "A WebSocket feed throttled for each symbol, with one slow client"],
  ["workers", "The import spread over processes on NATS"],
  ["inspect", "A pipeline with a bottleneck, and the live page on it"],
]);

const list = [...EXAMPLES].map(([name, summary]) => `  ${name.padEnd(9)}${summary}`).join("\n");
const usage = `Usage: npm run example -- <name> [options]\n\n${list}\n\nAfter a name, --help lists its options.`;

// What follows the name is the example's own.
const [name = "--help"] = process.argv.splice(2, 1);

if (name === "--help" || name === "-h") {
  console.log(usage);
} else if (EXAMPLES.has(name)) {
  if (name === "workers") await buildProgram("worker");
  const file = await buildProgram(name);
  // npm runs a script at the root of the checkout, and a path in an option is from where the user is.
  process.chdir(process.env.INIT_CWD ?? ".");
  process.setSourceMapsEnabled(true);
  await import(pathToFileURL(file).href);
} else {
  console.error(`There is no example called "${name}".\n\n${usage}`);
  process.exitCode = 2;
}
