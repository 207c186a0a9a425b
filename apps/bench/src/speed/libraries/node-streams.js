/** @import { Consumer, Paced, Steps } from "../library.js" */
import { Readable, Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";

/**
 * @param {number[]} values
 * @param {number} highWaterMark
 */
function from(values, highWaterMark) {
  let index = 0;
  return new Readable({
    objectMode: true,
    highWaterMark,
    read() {
      while (index < values.length) if (!this.push(values[index++])) return;
      this.push(null);
    },
  });
}

/**
 * @param {number} highWaterMark
 * @param {(value: number, encoding: string, done: import("node:stream").TransformCallback) => void} transform
 */
const stage = (highWaterMark, transform) => new Transform({ objectMode: true, highWaterMark, transform });

/**
 * @param {number} highWaterMark
 * @param {Consumer} onValue
 */
const into = (highWaterMark, onValue) =>
  new Writable({
    objectMode: true,
    highWaterMark,
    write(value, _encoding, done) {
      onValue(value);
      done();
    },
  });

/**
 * @param {number[]} values
 * @param {Steps} steps
 * @param {number} size
 */
function filterMapScan(values, { keep, change, add }, size) {
  let total = 0;
  return from(values, size)
    .pipe(stage(size, (value, _encoding, done) => done(null, keep(value) ? value : undefined)))
    .pipe(stage(size, (value, _encoding, done) => done(null, change(value))))
    .pipe(
      stage(size, (value, _encoding, done) => {
        total = add(total, value);
        done(null, total);
      }),
    );
}

/** @type {Paced["paced"]} */
const paced = {
  batches: (values, steps, size, onValue) =>
    pipeline(filterMapScan(values, steps, size), into(size, onValue)),
  async forAwait(values, steps, onValue) {
    for await (const value of filterMapScan(values, steps, 1)) onValue(value);
  },
  mapAsync: (values, work, onValue) =>
    pipeline(
      from(values, 1),
      stage(1, (value, _encoding, done) => work(value).then((result) => done(null, result), done)),
      into(1, onValue),
    ),
};

export const library = { paced };
