// Runs one benchmark by name, on the built packages: npm run bench -- [name] [its arguments]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const BENCHMARKS = {
  speed: "speed/main.js",
  jobs: "jobs/main.js",
  size: "size/main.js",
  memory: "memory/main.js",
  scaling: "scaling/main.js",
  tracing: "tracing/main.js",
  lines: "platform/read-lines.js",
  response: "platform/response-memory.js",
  events: "platform/parse-events.js",
  "event-memory": "platform/event-memory.js",
  sockets: "sockets/speed.js",
  "socket-memory": "sockets/memory.js",
  nats: "nats/main.js",
  finder: "finder/memory.js",
  types: "../../../test/typecheck/src/bench.js",
};

/** @type {Record<string, string[]>} */
const NODE_FLAGS = {
  memory: ["--expose-gc"],
  tracing: ["--expose-gc"],
  // With the default young generation only the larger size outgrows it, and the ratio measures the collector.
  scaling: ["--expose-gc", "--max-semi-space-size=1"],
};

const args = process.argv.slice(2);
const name = (args[0]?.startsWith("-") ? undefined : args.shift()) ?? "speed";
const path = Object.hasOwn(BENCHMARKS, name) && BENCHMARKS[name];
if (!path) {
  console.error(`There is no benchmark "${name}". Choose from: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}
const script = fileURLToPath(new URL(path, import.meta.url));
const flags = NODE_FLAGS[name] ?? [];
process.exitCode = spawnSync(process.execPath, [...flags, script, ...args], { stdio: "inherit" }).status ?? 1;
