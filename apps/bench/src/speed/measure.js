// Holds one library and one scenario. It answers each message from its parent, a number of milliseconds, with a sample.
import { Bench } from "tinybench";
import { scenarios } from "./scenarios.js";
import { warmUp } from "./warm-up.js";

const [library, name, mode] = process.argv.slice(2);
const lib = library === "loop" ? {} : await import(`./libraries/${library}.js`);

function timer(scenario) {
  // In a typed array, so that the sum is never boxed. Zeros leave it alone: @most/core's `scan` emits its seed.
  const checksum = new Int32Array(1);
  const out = scenario.unordered
    ? (n) => {
        checksum[0] += n;
      }
    : (n) => {
        checksum[0] = Math.imul(checksum[0], 31) + n;
      };
  return async (time) => {
    const results = new Set();
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
    bench.add(
      name,
      async () => {
        checksum[0] = 0;
        await (library === "loop" ? scenario.loop(out) : scenario.run(lib, out));
        results.add(checksum[0]);
      },
      { async: true },
    );
    const [task] = await bench.run();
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
  const onValue = (n) => {
    total += n;
  };
  const heap = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const subscriptions = new Array(count).fill(null);
  const before = heap();
  for (let index = 0; index < count; index++) subscriptions[index] = lib.subscribe(pipeline, onValue);
  const value = (heap() - before) / count;
  send(1);
  return { value, results: [total / subscriptions.length] };
}

if (mode === "warm") await warmUp(lib);
const sample = name === "bytes" ? bytesPerSubscription : timer(scenarios[name]);
process.on("message", async (time) => process.send(await sample(time)));
process.send("ready");
