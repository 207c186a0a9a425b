// Checks that ten times the values, inners or subscribers takes about ten times the CPU time. Arguments choose
// workloads by name.
import { collectGarbage } from "../collect-garbage.js";
import { workloads } from "./workloads.js";

/** Linear work gives 10, and somewhat more once it outgrows the caches. Quadratic work gives 100. */
const MOST_RATIO = 30;
const ROUNDS = 3;

/**
 * The CPU time, in milliseconds, of `times` runs of one size.
 * @param {string} name
 * @param {number} size
 * @param {number} times
 */
async function cpuTime(name, size, times) {
  collectGarbage();
  const start = process.cpuUsage();
  for (let run = 0; run < times; run++) {
    const done = await workloads[name]?.run(size);
    if (done !== size) throw new Error(`${name}: did ${done} of ${size}`);
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const chosen = process.argv.slice(2);
console.log("| Workload | n | n (ms) | 10 n (ms) | Ratio | |\n|---|--:|--:|--:|--:|---|");
for (const name of chosen.length > 0 ? chosen : Object.keys(workloads)) {
  if (!workloads[name])
    throw new Error(`No workload "${name}". Choose from: ${Object.keys(workloads).join("; ")}`);
  const { size } = workloads[name];
  let small = Infinity;
  let large = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    // Ten small runs together, so that both sizes make the same garbage and are long enough to time.
    small = Math.min(small, (await cpuTime(name, size, 10)) / 10);
    large = Math.min(large, await cpuTime(name, size * 10, 1));
  }
  const ratio = large / small;
  const linear = ratio <= MOST_RATIO;
  if (!linear) process.exitCode = 1;
  const cells = [size.toLocaleString("en"), small.toFixed(1), large.toFixed(1), ratio.toFixed(1)];
  console.log(`| ${name} | ${cells.join(" | ")} | ${linear ? "linear" : "MISS"} |`);
}
