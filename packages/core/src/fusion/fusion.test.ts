// Each property plays one random story twice, fused and unfused, and compares all that a user could observe.
import { concatMap, exhaustMap, filter, flatMap, map, merge, scan, switchMap } from "@sluice/operators";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  from,
  just,
  lift,
  PassthroughSubject,
  Producer,
  produce,
  Relay,
  range,
  setDefectHandler,
} from "../index";
import { pour } from "./pour";

class PassThrough extends Relay {
  value(value) {
    return this.downstream.receive(value);
  }
}
const fused = (publisher) => publisher;
const unfused = (publisher) => lift(publisher, (downstream) => new PassThrough(downstream));

/** Logs what crosses it, in both directions. */
class Spy extends Relay {
  constructor(downstream, note) {
    super(downstream);
    this.note = note;
  }
  value(value) {
    this.note("sends", value);
    const more = this.downstream.receive(value);
    this.note("is returned", more);
    return more;
  }
  completion(completion) {
    this.note("ends", completion);
    super.completion(completion);
  }
  request(demand) {
    this.note("is asked for", demand);
    super.request(demand);
  }
  cancel() {
    this.note("is cancelled");
    super.cancel();
  }
}

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));
const deeds = {
  send: 8,
  sendTwice: 3,
  one: 3,
  three: 2,
  all: 4,
  sideSend: 3,
  sideFinish: 2,
  sideFail: 1,
  grow: 2,
};
const story = fc.record({
  demand: fc.constantFrom(0, 1, 2, Infinity, Infinity),
  returned: fc.array(fc.constantFrom(0, 0, 0, 1, 2, Infinity), { maxLength: 6 }),
  /** How many values a synchronous upstream has, or null for a subject. */
  length: fc.option(fc.nat(8), { freq: 2 }),
  /** What happens from outside, in turn. */
  moves: fc.array(weighted({ ...deeds, finish: 1, fail: 1, cancel: 1 }), { maxLength: 14, size: "max" }),
  /** What the callbacks do, in the order of their calls. */
  reactions: fc.array(weighted({ ...deeds, nothing: 30, finish: 1, fail: 1, cancel: 1, throw: 1, both: 1 }), {
    maxLength: 30,
    size: "max",
  }),
});

/** Subscribes to each publisher that `build` returns, plays the story and returns the log. */
function play({ demand, returned, length, moves, reactions }, build) {
  const log = [];
  const [subject, side, subscriptions] = [new PassthroughSubject(), new PassthroughSubject(), []];
  const growing = ["first"];
  let [sent, calls, received] = [0, 0, 0];
  const ask = (count) => () => subscriptions.at(calls % subscriptions.length)?.request(count);
  const acts = {
    nothing() {},
    grow: () => growing.push(sent++),
    send: () => subject.send(sent++),
    sendTwice: () => [acts.send(), acts.send()],
    finish: () => subject.finish(),
    fail: () => subject.fail("upstream"),
    sideSend: () => side.send(sent++),
    sideFinish: () => side.finish(),
    sideFail: () => side.fail("side"),
    one: ask(1),
    three: ask(3),
    all: ask(Infinity),
    cancel: () => subscriptions.at(calls % subscriptions.length)?.cancel(),
    throw() {
      throw `bug ${calls}`;
    },
    both: () => [acts.cancel(), acts.throw()],
  };
  const callback = (name, body) =>
    function (...values) {
      log.push([name, this, ...values]);
      acts[reactions[calls++] ?? "nothing"]();
      log.push([name, "returns"]);
      return body(...values);
    };
  const spy = (name, publisher) =>
    lift(publisher, (downstream) => new Spy(downstream, (...event) => log.push([name, ...event])));

  const previous = setDefectHandler((cause) => log.push(["reported", cause]));
  try {
    const upstream = spy("upstream", length === null ? subject : range(0, length));
    build({ upstream, side: spy("side", side), growing, callback }).forEach((publisher, index) => {
      const receive = callback(`receive ${index}`, () => returned[received++] ?? 0);
      const receiveCompletion = callback(`completion ${index}`, () => {});
      publisher.subscribe({
        receiveSubscription(subscription) {
          subscriptions.push(subscription);
          subscription.request(demand);
        },
        receive: (value) => receive(value),
        receiveCompletion: (completion) => receiveCompletion(completion),
      });
    });
    for (const move of moves) {
      log.push(["move", move]);
      acts[move]();
    }
  } finally {
    setDefectHandler(previous);
  }
  return log
    .map((entry) => JSON.stringify(entry, (_, value) => (value === Infinity ? "all" : value)))
    .join("\n");
}

function expectInvisible(plans, build) {
  fc.assert(
    fc.property(story, plans, (story, plan) => {
      const run = (join) => play(story, (tools) => build(plan, join, tools));
      expect(run(fused)).toBe(run(unfused));
    }),
    { seed: 7, numRuns: 500 },
  );
}

const steps = fc.array(fc.constantFrom("filter", "map", "scan"), { maxLength: 4 });

function extend(publisher, kinds, label, join, callback) {
  return kinds.reduce((upstream, kind, index) => {
    const named = (body) => callback(`${label} ${kind} ${index}`, body);
    const step = {
      filter: () => filter(named((n) => (n + index) % 3)),
      map: () => map(named((n) => n * 2 + index)),
      scan: () =>
        scan(
          label.length + index,
          named((total, n) => total + n),
        ),
    }[kind];
    return join(upstream).pipe(step());
  }, publisher);
}

test("a run of filter, map and scan acts as separate stages do", () => {
  expectInvisible(steps, (kinds, join, { upstream, callback }) => [
    extend(upstream, kinds, "run", join, callback),
  ]);
});

test("a shared prefix is not changed by being extended in two ways", () => {
  expectInvisible(fc.tuple(steps, steps, steps), ([shared, left, right], join, { upstream, callback }) => {
    const prefix = extend(upstream, shared, "shared", join, callback);
    return [
      extend(prefix, left, "left", join, callback),
      extend(prefix, right, "right", join, callback),
      prefix,
    ];
  });
});

const inners = fc.array(weighted({ just: 3, array: 3, none: 1, growing: 1, side: 2, busy: 3 }), {
  minLength: 1,
  maxLength: 5,
});

function inner(kind, n, join, { side, growing, callback }) {
  if (kind === "side") return side;
  // Never poured, and its callback runs while the operator is inside a call to it.
  if (kind === "busy") return range(0, 3).pipe(map(callback("inner", (index) => `${n}.${index}`)));
  if (kind === "just") return join(just(n));
  return join(from({ none: [], array: [n, undefined, [n]], growing }[kind]));
}

test.each([
  ["flatMap", flatMap],
  ["flatMap with one slot", (transform) => flatMap(transform, { maxPublishers: 1 })],
  ["flatMap with two slots", (transform) => flatMap(transform, { maxPublishers: 2 })],
  ["concatMap", concatMap],
  ["switchMap", switchMap],
  ["exhaustMap", exhaustMap],
])("poured inners of %s act as subscribed ones do", (_, operator) => {
  expectInvisible(inners, (kinds, join, tools) => [
    tools.upstream.pipe(
      operator(tools.callback("transform", (n) => inner(kinds[n % kinds.length], n, join, tools))),
    ),
  ]);
});

test("poured inputs of merge act as subscribed ones do", () => {
  expectInvisible(fc.tuple(inners, fc.nat(5)), ([kinds, place], join, tools) => {
    const inputs = kinds.map((kind, n) => inner(kind, n, join, tools));
    return [merge(...inputs.toSpliced(place, 0, tools.upstream))];
  });
});

// Without the next two, the properties could be comparing the unfused path with itself.
test("filter, map and scan share a stage in that order only", () => {
  const stages = (...steps) => {
    let count = 0;
    const note = new (class extends PassThrough {
      receiveSubscription(subscription) {
        for (let link = subscription; link.constructor.name === "Steps"; link = link.upstream) count++;
      }
    })();
    steps.reduce((upstream, step) => step(upstream), new PassthroughSubject()).subscribe(note);
    return count;
  };
  const [keep, change, total] = [filter(Boolean), map(String), scan(0, Math.max)];
  expect(stages(keep, change, total)).toBe(1);
  expect(stages(total, change, keep)).toBe(3);
  expect(stages(change, change)).toBe(2);
});

test.each([
  ["just", just([1]), Infinity, [[1]]],
  ["an array", from([1, 2]), Infinity, [1, 2]],
  ["no other iterable", from(new Set([1])), Infinity, undefined],
  ["nothing behind a relay", unfused(just(1)), Infinity, undefined],
  ["nothing under finite demand", just(1), 5, undefined],
])("pour takes %s", (_, publisher, demand, expected) => {
  const values = [];
  let poured: boolean | undefined;
  class Pouring extends Producer {
    begin() {
      poured = pour(publisher, this.outlet);
    }
  }
  produce((downstream) => new Pouring(downstream)).subscribe({
    receiveSubscription: (subscription) => subscription.request(demand),
    receive: (value) => void values.push(value),
    receiveCompletion() {},
  });
  expect([poured, values]).toEqual([expected !== undefined, expected ?? []]);
});

test.each([
  ["straight into a sink", fused],
  ["into another stage", unfused],
])("an array that throws when it is poured %s ends the stream with that defect", (_, then) => {
  const values = Object.defineProperty([1, 2], 1, {
    get() {
      throw "bug";
    },
  });
  const outer = new PassthroughSubject();
  const events = [];
  const note = (event) => events.push(event);
  outer
    .pipe(
      flatMap(() => from(values)),
      then,
    )
    .sink({ value: note, defect: note });
  outer.send();
  expect(events).toEqual([1, "bug"]);
});
