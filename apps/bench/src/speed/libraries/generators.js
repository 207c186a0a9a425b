/** @import { Combiner, Paced, Predicate } from "../library.js" */

/** @param {number[]} values */
async function* from(values) {
  for (const value of values) yield value;
}

/**
 * @param {AsyncIterable<number>} source
 * @param {Predicate} keep
 */
async function* filter(source, keep) {
  for await (const value of source) if (keep(value)) yield value;
}

/**
 * @param {AsyncIterable<number>} source
 * @param {(value: number) => number | Promise<number>} change
 */
async function* map(source, change) {
  for await (const value of source) yield change(value);
}

/**
 * @param {AsyncIterable<number>} source
 * @param {Combiner} add
 */
async function* scan(source, add) {
  let total = 0;
  for await (const value of source) {
    total = add(total, value);
    yield total;
  }
}

/** @type {Paced["paced"]["forAwait"]} */
async function forAwait(values, { keep, change, add }, onValue) {
  for await (const value of scan(map(filter(from(values), keep), change), add)) onValue(value);
}

/** @type {Paced["paced"]} */
const paced = {
  forAwait,
  // A generator is always read one value at a time.
  batches: (values, steps, _size, onValue) => forAwait(values, steps, onValue),
  async mapAsync(values, work, onValue) {
    for await (const value of map(from(values), work)) onValue(value);
  },
};

export const library = { paced };
