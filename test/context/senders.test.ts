// Many callers send to one subject, whose values have to wait for work that other callers' values started.
import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { empty, fromPromise, PassthroughSubject } from "@sluice/core";
import * as op from "@sluice/operators";
import { afterAll, expect, test } from "vitest";

const storage = new AsyncLocalStorage();
// An enabled storage slows every promise of the tests that follow.
afterAll(() => storage.disable());

const WORKERS = {
  mapAsync: (work) => op.mapAsync(work),
  "mapAsync, several at once": (work) => op.mapAsync(work, { concurrency: 4 }),
  "mapAsync, in any order": (work) => op.mapAsync(work, { concurrency: 4, ordered: false }),
  "mapAsync with a key": (work) => op.mapAsync(work, { concurrency: 4, key: (id) => id % 3 }),
  concatMap: (work) => op.concatMap((id) => fromPromise(() => work(id))),
  flatMap: (work) => op.flatMap((id) => fromPromise(() => work(id)), { maxPublishers: 3 }),
  groupBy: (work) => op.groupBy((id) => id % 3, op.mapAsync(work)),
  decode: (work) => op.decode({ "~standard": { validate: async (id) => ({ value: await work(id) }) } }),
  expand: (work) => op.expand((id) => fromPromise(() => work(id)).pipe(op.flatMap(() => empty()))),
};
const BETWEEN = {
  "at once": (subject) => subject,
  "through a buffer": op.buffer({ size: 8 }),
  "through other work": op.mapAsync(async (id) => id, { concurrency: 8 }),
};

const cases = Object.keys(WORKERS).flatMap((worker) =>
  Object.keys(BETWEEN).map((between) => [worker, between]),
);

test.concurrent.each(cases)(
  "%s, fed %s, never runs a value in another sender's context",
  async (worker, between) => {
    const wrong = [];
    const check = (id) => {
      if (![id, "subscriber"].includes(storage.getStore())) wrong.push(id);
      return id;
    };
    const work = (id) => sleep(1 + (check(id) % 5), id);
    const subject = new PassthroughSubject();
    const results = subject.pipe(BETWEEN[between], WORKERS[worker](work), op.map(check), op.count());
    const counted = new Promise((value, failure) =>
      storage.run("subscriber", () => results.sink({ value, failure })),
    );
    for (let id = 0; id < 60; id++) {
      storage.run(id, subject.send, id);
      if (id % 10 === 9) await sleep(5);
    }
    subject.finish();
    expect([await counted, wrong]).toEqual([60, []]);
  },
);

test("a value that does not wait keeps its sender's context, through the work and after it", async () => {
  const subject = new PassthroughSubject();
  const results = subject.pipe(op.mapAsync(async () => storage.getStore()));
  const seen = new Promise((resolve) => results.sink((inWork) => resolve([inWork, storage.getStore()])));
  storage.run("sender", subject.send);
  expect(await seen).toEqual(["sender", "sender"]);
});
