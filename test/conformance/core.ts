import {
  always,
  CurrentValueSubject,
  create,
  deferred,
  empty,
  fail,
  from,
  fromAsyncIterable,
  fromNullable,
  fromPromise,
  fromResult,
  future,
  just,
  never,
  ObservableObject,
  PassthroughSubject,
  ReplaySubject,
  range,
  record,
} from "@sluice/core";
import { type VerifyContext, verifyPublisher } from "@sluice/testing";

const sends = (send: (value: number) => void) => [1, 2, 3].map((value) => () => send(value));

function* counting({ resource, callback }: VerifyContext, end: number) {
  const release = resource("the generator");
  try {
    for (let n = 0; n < end; n++) yield callback(() => n)();
  } finally {
    release();
  }
}

class Model extends ObservableObject {
  count = this.published(0);
}

function drivenModel({ drive }: VerifyContext): Model {
  const model = new Model();
  drive(...sends((value) => (model.count.value = value)));
  return model;
}

export const cases = {
  just: () => verifyPublisher(() => just(1), { values: [1], ending: "finished" }),
  "just: undefined": () => verifyPublisher(() => just(), { values: [undefined] }),
  fail: () => verifyPublisher(() => fail("no"), { values: [], ending: "failure" }),
  empty: () => verifyPublisher(() => empty(), { values: [], ending: "finished" }),
  never: () => verifyPublisher(() => never(), { values: [], ending: "none" }),
  always: () => verifyPublisher(() => always("a"), { values: ["a", "a", "a"], ending: "none" }),
  range: () => verifyPublisher(() => range(2, 6), { values: [2, 3, 4, 5], ending: "finished" }),
  "range: endless": () => verifyPublisher(() => range(0, Infinity), { values: [0, 1, 2], ending: "none" }),
  from: () => verifyPublisher(() => from([1, undefined, null]), { values: [1, undefined, null] }),
  "from: a generator": () =>
    verifyPublisher((context) => from({ [Symbol.iterator]: () => counting(context, 3) }), {
      values: [0, 1, 2],
    }),
  "from: an endless generator": () =>
    verifyPublisher((context) => from({ [Symbol.iterator]: () => counting(context, Infinity) })),
  fromResult: () => verifyPublisher(() => fromResult({ kind: "success", value: 1 }), { values: [1] }),
  "fromResult: a failure": () =>
    verifyPublisher(() => fromResult({ kind: "failure", error: "no" }), { ending: "failure" }),
  fromNullable: () => verifyPublisher(() => fromNullable(0), { values: [0] }),
  "fromNullable: null": () => verifyPublisher(() => fromNullable(null), { values: [] }),
  record: () =>
    verifyPublisher(() => record([1, 2], { kind: "failure", error: "no" }), {
      values: [1, 2],
      ending: "failure",
    }),
  deferred: () =>
    verifyPublisher(({ callback, source }) => deferred(callback(() => source([1, 2, 3]))), {
      values: [1, 2, 3],
    }),

  future: () =>
    verifyPublisher(({ callback }) => future<number>(callback((resolve) => resolve(1))), { values: [1] }),
  "future: resolved later": () =>
    verifyPublisher(({ drive }) => future((resolve) => drive(() => resolve(1))), { values: [1] }),
  "future: rejected later": () =>
    verifyPublisher(({ drive }) => future<number, string>((_, reject) => drive(() => reject("no"))), {
      ending: "failure",
    }),
  fromPromise: () =>
    verifyPublisher(({ tryCallback }) => fromPromise(tryCallback(async () => 1)), { values: [1] }),
  "fromPromise: rejected": () =>
    verifyPublisher(({ callback }) => fromPromise(() => Promise.reject("no"), callback(String)), {
      ending: "failure",
    }),
  "fromPromise: aborted": () =>
    verifyPublisher(
      ({ scheduler }) =>
        fromPromise(
          (signal) =>
            new Promise((resolve) => {
              const task = scheduler.schedule(() => resolve(1), 50);
              signal.addEventListener("abort", () => task.cancel());
            }),
        ),
      { values: [1] },
    ),
  fromAsyncIterable: () =>
    verifyPublisher(
      (context) =>
        fromAsyncIterable(async function* () {
          yield* counting({ ...context, callback: context.tryCallback }, 3);
        }),
      { values: [0, 1, 2], ending: "finished" },
    ),
  create: () =>
    verifyPublisher(
      ({ callback, resource }) =>
        create<number>(
          callback((emitter) => {
            for (const send of sends(emitter.send)) send();
            emitter.finish();
            return resource();
          }),
        ),
      { values: [1, 2, 3], ending: "finished" },
    ),
  "create: pushing later": () =>
    verifyPublisher(
      ({ drive, resource }) =>
        create<number, string>((emitter) => {
          drive(...sends(emitter.send), () => emitter.fail("no"));
          return resource();
        }),
      { values: [1, 2, 3], ending: "failure" },
    ),

  PassthroughSubject: () =>
    verifyPublisher(
      ({ drive }) => {
        const subject = new PassthroughSubject<number>();
        drive(...sends(subject.send), subject.finish);
        return subject;
      },
      { values: [1, 2, 3], ending: "finished" },
    ),
  "PassthroughSubject: dropping, as a publisher": () =>
    verifyPublisher(
      ({ drive }) => {
        const subject = new PassthroughSubject<number, string>({ size: 0, whenFull: "dropNewest" });
        drive(...sends(subject.send), () => subject.fail("no"));
        return subject.asPublisher();
      },
      { values: [1, 2, 3], ending: "failure", drops: true },
    ),
  CurrentValueSubject: () =>
    verifyPublisher(
      ({ drive }) => {
        const subject = new CurrentValueSubject(0);
        drive(...sends(subject.send), subject.finish);
        return subject;
      },
      { values: [0, 1, 2, 3], ending: "finished", drops: true },
    ),
  ReplaySubject: () =>
    verifyPublisher(
      ({ drive }) => {
        const subject = new ReplaySubject<number>(2);
        for (const early of [-2, -1, 0]) subject.send(early);
        drive(...sends(subject.send), subject.finish);
        return subject;
      },
      { values: [-1, 0, 1, 2, 3], ending: "finished" },
    ),
  "ObservableObject: a published property": () =>
    verifyPublisher((context) => drivenModel(context).count, {
      values: [0, 1, 2, 3],
      ending: "none",
      drops: true,
    }),
  "ObservableObject: changes": () =>
    verifyPublisher((context) => drivenModel(context).changes, {
      values: [undefined, undefined, undefined],
      ending: "none",
      drops: true,
    }),
};

export const notPublishers = [
  "named",
  "checkHandlers",
  "CircleFinder",
  "DeadlockError",
  "countUses",
  "downstreamOf",
  "relationTo",
  "Junction",
  "setTracer",
  "viewStage",
  "atOneMoment",
  "watchForDeadlock",
  "operator",
  "AnyCancellable",
  "CancelBag",
  "OverflowError",
  "setDefectHandler",
  "revisionOf",
  "announceChange",
  "rememberState",
  // The building blocks, which the operators' cases exercise.
  "Inlet",
  "Producer",
  "Publisher",
  "QUEUE_LIMIT",
  "Queue",
  "Relay",
  "Stage",
  "Switcher",
  "addDemand",
  "callSite",
  "captureContext",
  "checkBufferOptions",
  "checkCount",
  "checkDemand",
  "checkDuration",
  "checkFunction",
  "checkOptionalFunction",
  "checkOptions",
  "checkPublisher",
  "checkScheduler",
  "defect",
  "describeSubscription",
  "discardCompletion",
  "finished",
  "lift",
  "fusedStep",
  "onAbort",
  "pour",
  "produce",
  "refuse",
  "reportDefect",
  "runCleanup",
];
