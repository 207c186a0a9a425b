// Wherever the work of many callers waits in one structure, each piece goes on in its own caller's async context.
import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { deferred, future, just, never, PassthroughSubject, type Scheduler } from "@sluice/core";
import {
  collectByTime,
  debounce,
  delay,
  finalize,
  mapAsync,
  receiveOn,
  retry,
  throttle,
  timeout,
} from "@sluice/operators";
import {
  Agenda,
  animationFrameScheduler,
  idleScheduler,
  immediateScheduler,
  microtaskScheduler,
  taskScheduler,
  timerScheduler,
} from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import { asOperation, makeOperation, OperationQueue, single } from "@sluice/traits";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";

const storage = new AsyncLocalStorage<number | string>();
const ids = Array.from({ length: 300 }, (_, id) => id);

// An enabled storage slows every promise of the tests that follow.
afterAll(() => storage.disable());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Runs `start` as each of many callers, and gives the store that each finds when it calls `look`. */
function storesSeen(start: (look: () => void, id: number) => unknown): Promise<unknown[]> {
  return Promise.all(
    ids.map((id) => new Promise((resolve) => storage.run(id, start, () => resolve(storage.getStore()), id))),
  );
}

const schedulers: Record<string, Scheduler> = {
  animationFrameScheduler,
  idleScheduler,
  immediateScheduler,
  microtaskScheduler,
  taskScheduler,
  timerScheduler,
};

describe.each(Object.entries(schedulers))("%s", (_, scheduler) => {
  test("runs a task in the context that scheduled it", async () => {
    expect(await storesSeen((look, id) => scheduler.schedule(look, id % 7))).toEqual(ids);
  });

  test("also a task that another's task scheduled", async () => {
    const seen = await new Promise((resolve) =>
      scheduler.schedule(() => resolve(storesSeen((look) => scheduler.schedule(look)))),
    );
    expect(seen).toEqual(ids);
  });

  test("also under fake timers", async () => {
    vi.useFakeTimers();
    const seen = storesSeen((look, id) => scheduler.schedule(look, id % 7));
    await vi.runAllTimersAsync();
    expect(await seen).toEqual(ids);
  });
});

test("taskScheduler on a message channel", async () => {
  vi.stubGlobal("setImmediate", undefined);
  expect(await storesSeen((look) => taskScheduler.schedule(look))).toEqual(ids);
});

test("TestScheduler and Agenda", async () => {
  const [scheduler, agenda] = [new TestScheduler(), new Agenda()];
  const seen = [
    storesSeen((look, id) => scheduler.schedule(look, id % 7)),
    storesSeen((look, id) => agenda.add(id % 7, look)),
  ];
  scheduler.run();
  while (agenda.size > 0) agenda.runNext();
  expect(await Promise.all(seen)).toEqual([ids, ids]);
});

test("delay on the real clock", async () => {
  expect(
    await storesSeen((look, id) =>
      just(0)
        .pipe(delay(10 + (id % 7)))
        .sink(look),
    ),
  ).toEqual(ids);
});

test.each(
  Object.entries({
    debounce: debounce(2),
    delay: delay(2),
    collectByTime: collectByTime(2),
    receiveOn: receiveOn(taskScheduler),
  }),
)(
  "%s after a subject delivers in its subscriber's context, and lends no sender's to another",
  async (_, step) => {
    const subject = new PassthroughSubject<string>();
    const seen = storesSeen((look) => subject.pipe(step as ReturnType<typeof delay>).sink(look));
    for (const sender of ["a", "b"]) storage.run(sender, subject.send, sender);
    expect(await seen).toEqual(ids);
  },
);

test("throttle and timeout, whose timers a sender starts", () => {
  const scheduler = new TestScheduler();
  const subject = new PassthroughSubject<string>();
  const seen: unknown[] = [];
  const look = () => void seen.push(storage.getStore());
  storage.run("subscriber", () =>
    subject.pipe(throttle(5, { scheduler }), timeout(20, { scheduler })).sink({ value: look, failure: look }),
  );
  for (const sender of ["a", "b"]) storage.run(sender, subject.send, sender);
  scheduler.run();
  expect(seen).toEqual(["a", "subscriber", "subscriber"]);
});

test("behind receiveOn, work on the values of many senders has the subscriber's context", async () => {
  const subject = new PassthroughSubject<number>();
  const work = mapAsync(async () => storage.getStore());
  const subscriber = storage.run("subscriber", () =>
    probe(subject.pipe(receiveOn(immediateScheduler), work)),
  );
  for (const id of ids) storage.run(id, subject.send, id);
  await vi.waitFor(() => expect(subscriber.values).toEqual(ids.map(() => "subscriber")));
});

test("the next attempt of a retry, after a sender's failure", async () => {
  const subject = new PassthroughSubject<void, string>();
  const seen = storesSeen((look) => {
    let attempts = 0;
    deferred(() => (++attempts === 1 ? subject : just(look())))
      .pipe(retry(1, { delay: 1 }))
      .sink({ failure() {} });
  });
  storage.run("sender", subject.fail, "lost");
  expect(await seen).toEqual(ids);
});

test("a future's value and failure", async () => {
  const value = future<void>((resolve) => setTimeout(resolve));
  const failure = future<void, void>((_, reject) => setTimeout(reject));
  const seen = [
    storesSeen((look) => value.sink(look)),
    storesSeen((look) => failure.sink({ failure: look })),
  ];
  expect(await Promise.all(seen)).toEqual([ids, ids]);
});

test("the clean-up of subscribers that share a signal", async () => {
  const controller = new AbortController();
  const seen = storesSeen((look) => never().pipe(finalize(look)).sink({ signal: controller.signal }));
  storage.run("aborter", () => controller.abort());
  expect(await seen).toEqual(ids);
});

describe("OperationQueue", () => {
  const work = (look = () => {}) =>
    single<void>((resolve) => {
      look();
      setImmediate(resolve);
    });

  test("starts work and gives its result in the subscriber's context", async () => {
    const queue = new OperationQueue({ concurrency: 2 });
    expect(await storesSeen((look) => work(look).pipe(asOperation(queue)).sink())).toEqual(ids);
    expect(await storesSeen((look) => work().pipe(asOperation(queue)).sink(look))).toEqual(ids);
  });

  test("whoever makes the first demand", async () => {
    const queue = new OperationQueue();
    const subscribers: { request(demand: number): void }[] = [];
    const seen = storesSeen((look) =>
      subscribers.push(probe(work(look).pipe(asOperation(queue)), { demand: 0 })),
    );
    for (const subscriber of subscribers) subscriber.request(1);
    expect(await seen).toEqual(ids);
  });

  test("runs an operation in the context that added it, and tells each watcher in its own", async () => {
    const queue = new OperationQueue();
    const first = single<void>((resolve) => void sleep(1).then(resolve)).pipe(makeOperation());
    const watched = storesSeen((look) => first.asPublisher().sink(look));
    const started = storesSeen((look) => {
      const operation = work(look).pipe(makeOperation());
      operation.addDependency(first);
      queue.add(operation);
    });
    storage.run("other", () => queue.add(first));
    expect(await Promise.all([watched, started])).toEqual([ids, ids]);
  });

  test("cancelAll cleans up and tells each subscriber in its context", async () => {
    const queue = new OperationQueue({ concurrency: Infinity });
    const seen = [
      storesSeen((look) =>
        never()
          .pipe(finalize(look), asOperation(queue))
          .sink({ defect() {} }),
      ),
      storesSeen((look) => never().pipe(asOperation(queue)).sink({ defect: look })),
    ];
    storage.run("canceller", () => queue.cancelAll());
    expect(await Promise.all(seen)).toEqual([ids, ids]);
  });
});
