import { Readable, Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";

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

const stage = (highWaterMark, transform) => new Transform({ objectMode: true, highWaterMark, transform });

const into = (highWaterMark, onValue) =>
  new Writable({
    objectMode: true,
    highWaterMark,
    write(value, _encoding, done) {
      onValue(value);
      done();
    },
  });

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

export const paced = {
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
