/** @import { Consumer, Paced, Steps } from "../library.js" */

/**
 * @param {number[]} values
 * @param {number} highWaterMark
 * @returns {ReadableStream<number>}
 */
function from(values, highWaterMark) {
  let index = 0;
  const pull = (/** @type {ReadableStreamDefaultController<number>} */ controller) =>
    index < values.length ? controller.enqueue(/** @type {number} */ (values[index++])) : controller.close();
  return new ReadableStream({ pull }, { highWaterMark });
}

/**
 * @param {number} highWaterMark
 * @param {(value: number, controller: TransformStreamDefaultController<number>) => unknown} transform
 */
const stage = (highWaterMark, transform) =>
  new TransformStream(
    /** @type {Transformer<number, number>} */ ({ transform }),
    { highWaterMark },
    { highWaterMark },
  );
/**
 * @param {number} highWaterMark
 * @param {Consumer} write
 */
const into = (highWaterMark, write) =>
  new WritableStream(/** @type {UnderlyingSink<number>} */ ({ write }), { highWaterMark });

/**
 * @param {number[]} values
 * @param {Steps} steps
 * @param {number} size
 */
function filterMapScan(values, { keep, change, add }, size) {
  let total = 0;
  return from(values, size)
    .pipeThrough(stage(size, (value, controller) => keep(value) && controller.enqueue(value)))
    .pipeThrough(stage(size, (value, controller) => controller.enqueue(change(value))))
    .pipeThrough(
      stage(size, (value, controller) => {
        total = add(total, value);
        controller.enqueue(total);
      }),
    );
}

/** @type {Paced["paced"]} */
const paced = {
  batches: (values, steps, size, onValue) => filterMapScan(values, steps, size).pipeTo(into(size, onValue)),
  async forAwait(values, steps, onValue) {
    for await (const value of filterMapScan(values, steps, 1)) onValue(value);
  },
  mapAsync: (values, work, onValue) =>
    from(values, 1)
      .pipeThrough(stage(1, async (value, controller) => controller.enqueue(await work(value))))
      .pipeTo(into(1, onValue)),
};

export const library = { paced };
