// Measures one scenario on one library in this process, and prints the result as JSON.
import { Bench } from "tinybench";
import { scenarios } from "./scenarios.js";
import { warmUp } from "./warm-up.js";

const [library, name, mode, milliseconds] = process.argv.slice(2);
const lib = library === "loop" ? {} : await import(`./libraries/${library}.js`);

async function time(scenario) {
  // In a typed array, so that the sum is never boxed. Zeros leave it alone: @most/core's `scan` emits its seed.
  const checksum = new Int32Array(1);
  const out = scenario.unordered
    ? (n) => {
        checksum[0] += n;
      }
    : (n) => {
        checksum[0] = Math.imul(checksum[0], 31) + n;
      };
  const results = new Set();
  const bench = new Bench({
    time: Number(milliseconds),
    warmupTime: 150,
    iterations: 5,
    warmupIterations: 3,
    throws: true,
  });
  bench.add(name, async () => {
    checksum[0] = 0;
    await (library === "loop" ? scenario.loop(out) : scenario.run(lib, out));
    results.add(checksum[0]);
  });
  const [task] = await bench.run();
  return { value: (task.result.latency.p50 * 1e6) / scenario.units, results: [...results] };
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
console.log(JSON.stringify(name === "bytes" ? bytesPerSubscription() : await time(scenarios[name])));
