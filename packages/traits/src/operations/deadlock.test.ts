import { setImmediate } from "node:timers/promises";
import { DeadlockError, defect, finished, fromPromise, just, range } from "@sluice/core";
import {
  catchDefect,
  concatMap,
  count,
  delay,
  flatMap,
  replaceError,
  share,
  timeout,
} from "@sluice/operators";
import { probe, TestScheduler } from "@sluice/testing";
import { asOperation, makeOperation, OperationQueue, toPromise } from "@sluice/traits";
import { expect, test, vi } from "vitest";
import { Job } from "./job";

const deadlock = defect(expect.any(DeadlockError));
const queued = (queue) => just(1).pipe(asOperation(queue));

test("an operation that waits for another in its full queue is a defect, and the queue goes on", async () => {
  const queue = new OperationQueue();
  const subscriber = probe(
    just(0).pipe(
      concatMap(() => queued(queue)),
      asOperation(queue),
    ),
  );
  const next = probe(queued(queue));
  await setImmediate();
  expect(subscriber.completion).toEqual(deadlock);
  expect(subscriber.completion.cause.message).toMatch(
    /operation → .*concatMap → asOperation.*queue of their own/,
  );
  expect(next.completion).toEqual(finished);
});

test("it is found when the last free slot is taken by such an operation, and ends only one", async () => {
  const scheduler = new TestScheduler();
  const queue = new OperationQueue({ concurrency: 2 });
  const after = (ms) =>
    probe(
      just(0).pipe(
        delay(ms, { scheduler }),
        concatMap(() => queued(queue)),
        asOperation(queue),
      ),
    );
  const both = [after(10), after(20)];
  await scheduler.advanceAsync(15);
  await setImmediate();
  expect(both.map(({ completion }) => completion)).toEqual([undefined, undefined]);
  await scheduler.advanceAsync(5);
  await setImmediate();
  expect(both.map(({ completion }) => completion.kind).sort()).toEqual(["defect", "finished"]);
});

test("it is found across two queues", async () => {
  const scheduler = new TestScheduler();
  const [a, b] = [new OperationQueue(), new OperationQueue()];
  const cross = (own, other) =>
    probe(
      just(0).pipe(
        delay(1, { scheduler }),
        concatMap(() => queued(other)),
        asOperation(own),
      ),
    );
  const both = [cross(a, b), cross(b, a)];
  scheduler.run();
  await setImmediate();
  expect(both.map(({ completion }) => completion)).toEqual([deadlock, finished]);
});

test("it is found again after the operation has caught it", async () => {
  const queue = new OperationQueue();
  const caught = queued(queue).pipe(
    catchDefect((cause) => cause.name),
    replaceError(0),
  );
  const subscriber = probe(
    range(0, 3).pipe(
      concatMap(() => caught),
      count(),
      asOperation(queue),
    ),
  );
  await setImmediate();
  expect(subscriber.values).toEqual([3]);
});

test("an operation that waits for one that depends on it is a defect", async () => {
  const queue = new OperationQueue({ concurrency: 9 });
  const second = just(1).pipe(makeOperation());
  const first = second.asPublisher().pipe(makeOperation());
  second.addDependency(first);
  const subscriber = probe(first.asPublisher());
  queue.add(first);
  queue.add(second);
  await setImmediate();
  expect(subscriber.completion).toEqual(deadlock);
});

test("it is found when the wait is for a shared stream that another subscriber started", async () => {
  const scheduler = new TestScheduler();
  const queue = new OperationQueue();
  const token = queued(queue).pipe(share());
  const request = just(0).pipe(
    delay(1, { scheduler }),
    concatMap(() => token),
    asOperation(queue),
  );
  const both = [probe(request), probe(token)];
  await setImmediate();
  scheduler.run();
  await setImmediate();
  expect(both.map(({ completion }) => completion)).toEqual([deadlock, deadlock]);
});

test("the operations that wait for a slot do not all search again whenever it changes hands", async () => {
  const [outer, inner] = [new OperationQueue({ concurrency: 200 }), new OperationQueue()];
  const searches = vi.spyOn(Job.prototype, "reportStatus");
  const nested = flatMap(() =>
    fromPromise(() => setImmediate()).pipe(asOperation(inner), asOperation(outer)),
  );
  expect(await range(0, 200).pipe(nested, count(), toPromise())).toBe(200);
  expect(searches.mock.calls.length).toBeLessThan(200 * 20);
  searches.mockRestore();
});

test("a wait that a timeout will end is none", async () => {
  const scheduler = new TestScheduler();
  const queue = new OperationQueue();
  const subscriber = probe(queued(queue).pipe(timeout(10, { scheduler }), asOperation(queue)));
  await setImmediate();
  scheduler.run();
  expect(subscriber.completion).toMatchObject({ kind: "failure", error: { name: "TimeoutError" } });
});

test("nor are many operations that wait in another queue", async () => {
  const scheduler = new TestScheduler();
  const inner = new OperationQueue();
  const work = flatMap((n) => just(n).pipe(delay(1, { scheduler }), asOperation(inner)));
  const subscriber = probe(range(0, 2000).pipe(work, count(), asOperation(new OperationQueue())));
  await scheduler.runAsync();
  expect(subscriber.values).toEqual([2000]);
});
