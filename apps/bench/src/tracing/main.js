// What `trace()` costs: the same work with and without it.
import { CancelBag, PassthroughSubject, range } from "@sluice/core";
import { trace } from "@sluice/inspect";
import { filter, map, scan } from "@sluice/operators";
import { table } from "../speed/tables.js";
import { median } from "../statistics.js";

const ROUNDS = 7;
const VALUES = 2_000_000;
const SUBSCRIPTIONS = 10_000;

/** @param {import("@sluice/core").Publisher<number>} source */
const run = (source) =>
  source
    .pipe(
      filter((n) => n % 2 === 0),
      map((n) => n + 1),
      scan(0, (total, n) => total ^ n),
    )
    .sink();

/** @param {() => void} work @returns {number} Microseconds of CPU time. */
function time(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** @param {CancelBag} bag */
function subscribeMany(bag) {
  for (let n = 0; n < SUBSCRIPTIONS; n++) run(new PassthroughSubject()).store(bag);
}

function heapUsed() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** @type {Record<string, (bag: CancelBag) => number>} */
const MEASURES = {
  "A value, ns": () => (time(() => run(range(0, VALUES))) * 1000) / VALUES,
  "Building and subscribing, µs": (bag) => time(() => subscribeMany(bag)) / SUBSCRIPTIONS,
  "A live subscription, kB"(bag) {
    const before = heapUsed();
    subscribeMany(bag);
    return (heapUsed() - before) / SUBSCRIPTIONS / 1000;
  },
};

/** @param {(bag: CancelBag) => number} measure @param {boolean} traced */
function once(measure, traced) {
  const bag = new CancelBag();
  if (traced) trace().store(bag);
  const result = measure(bag);
  bag.cancel();
  return result;
}

// The plain runs all come first: traced stages have another shape, which would slow the engine's code for both.
const results = [false, true].map((traced) =>
  Object.values(MEASURES).map((measure) =>
    median(Array.from({ length: ROUNDS }, () => once(measure, traced))),
  ),
);
const rows = Object.keys(MEASURES).map((name, index) => {
  const [plain = 0, traced = 0] = results.map((column) => column[index]);
  return [name, plain.toFixed(1), traced.toFixed(1), (traced / plain).toFixed(1)];
});
console.log(table(["", "Plain", "Traced", "Ratio"], rows));
