async function* from(values) {
  for (const value of values) yield value;
}

async function* filter(source, keep) {
  for await (const value of source) if (keep(value)) yield value;
}

async function* map(source, change) {
  for await (const value of source) yield change(value);
}

async function* scan(source, add) {
  let total = 0;
  for await (const value of source) {
    total = add(total, value);
    yield total;
  }
}

async function forAwait(values, { keep, change, add }, onValue) {
  for await (const value of scan(map(filter(from(values), keep), change), add)) onValue(value);
}

export const paced = {
  forAwait,
  // A generator is always read one value at a time.
  batches: (values, steps, _size, onValue) => forAwait(values, steps, onValue),
  async mapAsync(values, work, onValue) {
    for await (const value of map(from(values), work)) onValue(value);
  },
};
