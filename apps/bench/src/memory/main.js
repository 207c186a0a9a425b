// Sends 10 million values from a synchronous source through each lossless operator into a subscriber that takes one
// at a time, and samples the heap on the way. Arguments choose operators by name.
/** @import { Completion, Publisher, Subscription } from "@sluice/core" */
import { range } from "@sluice/core";
import { map } from "@sluice/operators";
import { liveBytes } from "../collect-garbage.js";
import { operators } from "./operators.js";

const VALUES = 10_000_000;
const SAMPLES = 10;
/** Holding as little as one byte in ten values would pass this. */
const MOST_GROWTH = 1_000_000;

/**
 * Each request is made after `receive` has returned, so that whatever an operator takes ahead has to wait in it.
 * @param {(source: Publisher<number>) => Publisher<unknown, unknown>} build
 */
async function measure(build) {
  /** @type {Subscription | undefined} */
  let subscription;
  /** @type {Completion<unknown> | undefined} */
  let completion;
  /** @type {((value?: undefined) => void) | undefined} */
  let resume;
  let sent = 0;
  let received = 0;
  let peak = 0;
  // Sampled at the source, so that an operator that takes everything before it emits is caught in the act.
  const sample = (/** @type {number} */ value) => {
    if (++sent % (VALUES / SAMPLES) === 0) peak = Math.max(peak, liveBytes());
    return value;
  };
  const publisher = build(range(0, VALUES).pipe(map(sample)));
  const before = liveBytes();
  publisher.subscribe({
    receiveSubscription(given) {
      subscription = given;
    },
    receive() {
      received++;
      resume?.();
      return 0;
    },
    receiveCompletion(given) {
      completion = given;
      resume?.();
    },
  });
  while (!completion) {
    const had = received;
    resume = undefined;
    subscription?.request(1);
    if (received === had && !completion) {
      await new Promise((resolve) => {
        resume = resolve;
      });
    }
  }
  if (completion.kind !== "finished") throw new Error("The stream did not finish.", { cause: completion });
  return { sent, received, growth: peak - before };
}

const chosen = process.argv.slice(2);
console.log("| Operator | Values in | Values out | Peak heap growth (kB) | |\n|---|--:|--:|--:|---|");
for (const name of chosen.length > 0 ? chosen : Object.keys(operators)) {
  if (!operators[name])
    throw new Error(`No operator "${name}". Choose from: ${Object.keys(operators).join(", ")}`);
  const { sent, received, growth } = await measure(operators[name]);
  const flat = sent === VALUES && growth <= MOST_GROWTH;
  if (!flat) process.exitCode = 1;
  const cells = [sent, received, Math.round(growth / 1000)].map((number) => number.toLocaleString("en"));
  console.log(`| ${name} | ${cells.join(" | ")} | ${flat ? "flat" : "MISS"} |`);
}
