/** @import { Inputs, Sample } from "./jobs.js" */
import { equal } from "node:assert/strict";
import { fork } from "node:child_process";

/**
 * Starts a process for one way of doing a job.
 * @param {string} way
 * @param {string} job
 */
async function start(way, job) {
  const child = fork(new URL("measure.js", import.meta.url), [way, job], { execArgv: [] });
  /** @type {Promise<never>} */
  const exited = new Promise((_, reject) =>
    child.on("exit", () => reject(new Error(`${job} failed with ${way}.`))),
  );
  const answer = () => Promise.race([new Promise((resolve) => child.once("message", resolve)), exited]);
  await answer();
  return {
    /** @type {(inputs: Inputs) => Promise<Sample>} */
    sample({ folder, api }) {
      child.send({ folder, api });
      return answer();
    },
    stop: () => child.kill(),
  };
}

/**
 * Runs a job in a new process for each way. The processes take turns, and their results must be equal.
 * @param {string} job
 * @param {string[]} ways
 * @param {Inputs} inputs
 * @param {number} turns
 * @returns {Promise<Sample[][]>} The samples of each way.
 */
export async function runJob(job, ways, inputs, turns) {
  const runners = await Promise.all(
    ways.map(async (way) => ({ way, samples: /** @type {Sample[]} */ ([]), ...(await start(way, job)) })),
  );
  try {
    let expected;
    for (let turn = 0; turn < turns; turn++) {
      for (const { way, samples, sample } of runners) {
        const taken = await sample(inputs);
        expected ??= taken.result;
        equal(taken.result, expected, `${job} gives another result with ${way} than with ${ways[0]}.`);
        samples.push(taken);
      }
    }
    return runners.map(({ samples }) => samples);
  } finally {
    for (const { stop } of runners) stop();
  }
}
