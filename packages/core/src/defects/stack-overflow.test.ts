import { setImmediate } from "node:timers/promises";
import {
  create,
  deferred,
  finished,
  fromPromise,
  just,
  PassthroughSubject,
  Publisher,
  range,
} from "@sluice/core";
import {
  append,
  catchDefect,
  concat,
  concatMap,
  flatMap,
  map,
  merge,
  prefix,
  share,
  switchMap,
  zip,
} from "@sluice/operators";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

const chain = (depth, step, source = just(0)) => Array.from({ length: depth }).reduce(step, source);
const page = (n) => fromPromise(async () => n);
const loader = (flatten, n = 0) => page(n).pipe(flatten(() => concat(just(n), loader(flatten, n + 1))));
const loop = () => deferred(loop);

class Wrapper extends Publisher {
  constructor(readonly inner) {
    super();
  }
  subscribe(subscriber) {
    this.inner.subscribe(subscriber);
  }
}

const ended = (publisher) =>
  new Promise<unknown[]>((resolve) => {
    const endings: unknown[] = [];
    const end = (ending) => {
      endings.push(ending);
      setImmediate().then(() => resolve(endings));
    };
    publisher.sink({ finished: () => end("finished"), failure: end, defect: end });
  });

const TOO_DEEP = {
  append: () => chain(3000, (p) => p.pipe(append(just(1)))),
  map: () => chain(20_000, (p) => p.pipe(map((n) => n))),
  prefix: () => chain(20_000, (p) => p.pipe(prefix(9))),
  merge: () => chain(3000, (p) => merge(p, just(1))),
  zip: () => chain(3000, (p) => zip(p, just(1))),
  share: () => chain(3000, (p) => p.pipe(share())),
  subclasses: () => chain(20_000, (p) => new Wrapper(p)),
  deferred: loop,
  "a loader through flatMap": () => loader(flatMap),
  "a loader through concatMap": () => loader(concatMap),
  "a loader through switchMap": () => loader(switchMap),
};

const explained = expect.objectContaining({
  name: "RangeError",
  message: expect.stringMatching(/nested too deeply.*concat\(\.\.\.all\), concatMap, expand/),
});

test.each(Object.entries(TOO_DEEP))("too deep a chain of %s ends in one defect", async (_, make) => {
  const defects = captureDefects();
  expect(await ended(make())).toEqual([explained]);
  expect(defects).toEqual([]);
});

test("at each depth around the limit, a chain gives all its values or that defect", async () => {
  const defects = captureDefects();
  const outcomes = new Set();
  for (let depth = 200; depth < 3000; depth += 37) {
    const subscriber = probe(chain(depth, (p) => p.pipe(append(just(1)))));
    await setImmediate();
    outcomes.add(subscriber.completion?.kind);
    if (subscriber.completion === finished) expect(subscriber.values).toHaveLength(depth + 1);
    else expect(subscriber.completion).toEqual({ kind: "defect", cause: explained });
  }
  expect([...outcomes].sort()).toEqual(["defect", "finished"]);
  expect(defects).toEqual([]);
});

test.each([
  ["prefix", (p) => p.pipe(share(), prefix(9))],
  ["merge", (p) => merge(p.pipe(share()), just(1))],
])("wherever in a stage the stack ends, a chain of share and %s ends in one defect", async (_, step) => {
  const defects = captureDefects();
  const below = (frames, task) => (frames ? [below(frames - 1, task)][0] : task());
  for (let frames = 0; frames < 12; frames++) {
    expect(await below(frames, () => ended(chain(1500, step)))).toEqual([explained]);
  }
  expect(defects).toEqual([]);
});

test("without a handler it is reported once", async () => {
  const defects = captureDefects();
  TOO_DEEP.append().sink();
  await setImmediate();
  expect(defects).toEqual([explained]);
});

test("the sources of the chain are cancelled, an endless one too", async () => {
  let open = 0;
  const silent = create(() => {
    open++;
    return () => open--;
  });
  const deep = (n) => page(n).pipe(flatMap(() => merge(silent, n < 5000 ? deep(n + 1) : range(0, Infinity))));
  expect(await ended(deep(0))).toEqual([explained]);
  expect(open).toBe(0);
});

test("a quiet chain of any depth can be cancelled", async () => {
  const defects = captureDefects();
  const bottom = new PassthroughSubject();
  let open = 0;
  const last = create(() => {
    open++;
    bottom.send();
    return () => open--;
  });
  const deep = (n) => page(n).pipe(flatMap(() => (n < 10_000 ? deep(n + 1) : last)));
  const subscription = deep(0).sink({ failure() {} });
  await new Promise((resolve) => bottom.sink(resolve));
  subscription.cancel();
  expect([open, defects]).toEqual([0, []]);
});

test("a callback that overflows the stack by itself is an ordinary defect", () => {
  const forever = () => forever() + 1;
  const caught = just(1).pipe(map(forever), catchDefect(String));
  expect(probe(caught).completion).toEqual({
    kind: "failure",
    error: "RangeError: Maximum call stack size exceeded",
  });
});
