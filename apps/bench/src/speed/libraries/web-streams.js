function from(values, highWaterMark) {
  let index = 0;
  const pull = (controller) =>
    index < values.length ? controller.enqueue(values[index++]) : controller.close();
  return new ReadableStream({ pull }, { highWaterMark });
}

const stage = (highWaterMark, transform) =>
  new TransformStream({ transform }, { highWaterMark }, { highWaterMark });
const into = (highWaterMark, write) => new WritableStream({ write }, { highWaterMark });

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

export const paced = {
  batches: (values, steps, size, onValue) => filterMapScan(values, steps, size).pipeTo(into(size, onValue)),
  async forAwait(values, steps, onValue) {
    for await (const value of filterMapScan(values, steps, 1)) onValue(value);
  },
  mapAsync: (values, work, onValue) =>
    from(values, 1)
      .pipeThrough(stage(1, async (value, controller) => controller.enqueue(await work(value))))
      .pipeTo(into(1, onValue)),
};
