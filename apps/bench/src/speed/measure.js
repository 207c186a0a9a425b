// Holds one library and one scenario. It answers each message from its parent, a number of milliseconds, with a sample.
/** @import { Library } from "./library.js" */
import { Bench } from "tinybench";
import { liveBytes } from "../collect-garbage.js";
import { scenarios } from "./scenarios.js";
import { warmUp } from "./warm-up.js";

const [library, name = "", mode] = process.argv.slice(2);
/** @type {Library} */
const lib = library === "loop" ? {} : (await import(`./libraries/${library}.js`)).library;

function timer() {
  const scenario = scenarios[name];
  if (!scenario) throw new Error(`There is no scenario "${name}".`);
  // In a typed array, so that the sum is never boxed. Zeros leave it alone: some peers' `scan` emits its seed.
  const checksum = /** @type {Int32Array & { 0: number }} */ (new Int32Array(1));
  /** @type {(value: number) => void} */
  const out = scenario.unordered
    ? (n) => {
        checksum[0] += n;
      }
    : (n) => {
        checksum[0] = Math.imul(checksum[0], 31) + n;
      };
  return async (/** @type {number} */ time) => {
    const results = new Set();
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
    bench.add(
      name,
      async () => {
        checksum[0] = 0;
        await (library === "loop" ? scenario.loop?.(out) : scenario.run(lib, out));
        results.add(checksum[0]);
      },
      { async: true },
    );
    const [task] = await bench.run();
    if (task?.result.state !== "completed") throw new Error(`${name} did not complete.`);
    return { value: (task.result.latency.p50 * 1e6) / scenario.units, results: [...results] };
  };
}

function bytesPerSubscription() {
  const count = 20_000;
  const { source, send } = lib.subject();
  const pipeline = lib.pipe(
    source,
    lib.filter((n) => n > 0),
    lib.map((n) => n * 2),
  );
  let total = 0;
  const onValue = (/** @type {number} */ n) => {
    total += n;
  };
  const subscriptions = new Array(count).fill(null);
  const before = liveBytes();
  for (let index = 0; index < count; index++) subscriptions[index] = lib.subscribe(pipeline, onValue);
  const value = (liveBytes() - before) / count;
  send(1);
  return { value, results: [total / subscriptions.length] };
}

if (mode === "warm") await warmUp(lib);
const sample = name === "bytes" ? bytesPerSubscription : timer();
process.on("message", async (time) => process.send?.(await sample(Number(time))));
process.send?.("ready");
