import { AsyncLocalStorage } from "node:async_hooks";
import { captureContext, create, fromPromise, type Publisher } from "@sluice/core";
import { concatMap, share } from "@sluice/operators";
import { setContextStorage, verifyOperator, verifyPublisher } from "@sluice/testing";
import { beforeEach, expect, test } from "vitest";

beforeEach(() => {
  const storage = new AsyncLocalStorage();
  const previous = setContextStorage(storage);
  return () => {
    setContextStorage(previous);
    storage.disable();
  };
});

/** Answers all who ask before the next microtask in that one microtask, as a batching loader does. */
function batcher(capture = () => (task: () => void) => task()) {
  let batch: (() => void)[] = [];
  const flush = () => {
    const tasks = batch;
    batch = [];
    for (const task of tasks) task();
  };
  return <T>(value: T): Publisher<T> =>
    create(({ send, finish }) => {
      const inContext = capture();
      const answer = () => {
        send(value);
        finish();
      };
      if (batch.push(() => inContext(answer)) === 1) queueMicrotask(flush);
    });
}

const BROKEN = {
  rule: "own context",
  message: expect.stringMatching(/context of subscriber \d+, subscriber/),
};

test("finds a source whose subscribers wait in one structure", async () => {
  await expect(verifyPublisher(() => batcher()(1))).rejects.toMatchObject(BROKEN);
});

test("finds an operator that shares a structure with other pipelines", async () => {
  const load = batcher();
  const verifying = verifyOperator((upstream) => upstream.pipe(concatMap(load)), { shared: true });
  await expect(verifying).rejects.toMatchObject(BROKEN);
});

test("passes both once they keep the context", async () => {
  const load = batcher(captureContext);
  await expect(verifyPublisher(() => load(1))).resolves.toBeUndefined();
  await expect(verifyOperator((upstream) => upstream.pipe(concatMap(load)))).resolves.toBeUndefined();
});

test("a shared stream has to be declared, but only where a storage is set", async () => {
  const build = () => fromPromise(async () => 1).pipe(share());
  await expect(verifyPublisher(build)).rejects.toThrow("pass `shared: true`");
  await expect(verifyPublisher(build, { shared: true })).resolves.toBeUndefined();
  setContextStorage(undefined);
  await expect(verifyPublisher(build)).resolves.toBeUndefined();
});

test("refuses what is no storage", () => {
  expect(() => setContextStorage(AsyncLocalStorage as never)).toThrow("storage must be an AsyncLocalStorage");
});
