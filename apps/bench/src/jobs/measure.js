// Holds one way of doing one job. It answers each message from its parent, the inputs, with a sample.
/** @import { Inputs, Sample, Way } from "./jobs.js" */
import { WORK } from "./work.js";

const [name, job] = process.argv.slice(2);
/** @type {Way} */
const way = (await import(`./ways/${name}.js`)).way;

process.on("message", async (/** @type {Inputs} */ inputs) => {
  const { start, result } = WORK[/** @type {keyof Way} */ (job)](way, inputs);
  const [time, usage] = [performance.now(), process.cpuUsage()];
  await start();
  const ms = performance.now() - time;
  const { user, system } = process.cpuUsage(usage);
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  /** @type {Sample} */
  const sample = { ms, cpu: (user + system) / 1000, megabytes, result: result() };
  process.send?.(sample);
});
process.send?.("ready");
