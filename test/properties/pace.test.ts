import type { Publisher } from "@sluice/core";
import { from } from "@sluice/core";
import { combineLatest, enumerate, flatMap, makeConnectable, map, merge, race, zip } from "@sluice/operators";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faults, type Pace, paces, runUntil, Taker, take, UNLIMITED } from "./drive";
import { type Pipeline, pipelines, settings, toSluice } from "./pipelines";
import { sluiceSource } from "./sources";
import type { Step } from "./steps";
import { type Stream, World } from "./world";

const anyPace = (step: Step) => step.pace === undefined;
const anyPaceAtOnce = (step: Step) => anyPace(step) || step.pace === "matters on a clock";

function run(pipeline: Pipeline, pace: Pace) {
  const world = new World();
  return take(toSluice(pipeline, world), world, pace);
}

test.each([
  ["synchronous", pipelines({ timed: false, fails: true, allows: anyPaceAtOnce })],
  ["timed", pipelines({ timed: true, fails: true, allows: anyPace })],
])("a %s pipeline gives the same values and ending at any pace", async (_, arbitrary) => {
  const property = fc.asyncProperty(arbitrary, paces, async (pipeline, pace) => {
    expect(await run(pipeline, pace)).toEqual(await run(pipeline, UNLIMITED));
  });
  await fc.assert(property, settings(400));
});

test("nested merges give the same values at any pace, in some order", async () => {
  const merging = pipelines({ timed: true, fails: false, allows: (step) => step.orderless === true });
  const property = fc.asyncProperty(merging, paces, async (pipeline, pace) => {
    const [slow, fast] = [await run(pipeline, pace), await run(pipeline, UNLIMITED)];
    expect(slow.values.sort()).toEqual(fast.values.sort());
    expect(slow.completion).toEqual({ kind: "finished" });
  });
  await fc.assert(property, settings(150));
});

type Tagged = Publisher<{ input: number; value: unknown }, unknown>;
const JOINS = {
  merge: (inputs: Tagged[]) => merge(...inputs),
  flatMap: (inputs: Tagged[]) => from(inputs).pipe(flatMap((input) => input)),
  "flatMap, two at a time": (inputs: Tagged[]) =>
    from(inputs).pipe(flatMap((input) => input, { maxPublishers: 2 })),
};
const joins = fc.constantFrom(...(Object.keys(JOINS) as (keyof typeof JOINS)[]));
const several = (timed: boolean, fails: boolean, long = false) =>
  fc.array(pipelines({ timed, fails, long, allows: anyPace }, 1), { minLength: 2, maxLength: 4 });

/** Joins the inputs, and sorts what arrives by the input that it came from. */
async function runJoined(join: keyof typeof JOINS, inputs: Pipeline[], pace: Pace) {
  const world = new World();
  const tagged = inputs.map((each, input) => toSluice(each, world).pipe(map((value) => ({ input, value }))));
  const { values, completion } = await take(JOINS[join](tagged), world, pace);
  const lanes = inputs.map((_, index) =>
    values.filter(({ input }) => input === index).map(({ value }) => value),
  );
  return { lanes, completion };
}

test("a merge keeps each input's order, and cuts one short only for another's failure", async () => {
  const property = fc.asyncProperty(joins, several(true, true), paces, async (join, inputs, pace) => {
    const { lanes, completion } = await runJoined(join, inputs, pace);
    const alone = [];
    for (const input of inputs) alone.push(await run(input, UNLIMITED));
    const whole = alone.filter(({ values }, index) => values.length === lanes[index]?.length);

    expect(lanes).toEqual(alone.map(({ values }, index) => values.slice(0, lanes[index]?.length)));
    if (completion?.kind === "failure")
      expect(whole.map((each) => each.completion)).toContainEqual(completion);
    else expect(whole.filter((each) => each.completion?.kind === "finished")).toHaveLength(inputs.length);
  });
  await fc.assert(property, settings(150));
});

test("a failure in a synchronous merge costs a slow subscriber nothing that a fast one gets", async () => {
  const property = fc.asyncProperty(joins, several(false, true, true), paces, async (join, inputs, pace) => {
    const [slow, fast] = [await runJoined(join, inputs, pace), await runJoined(join, inputs, UNLIMITED)];
    // Inputs take turns for a slow subscriber, so it may also get values that the failure kept from the fast one.
    expect(slow.lanes.map((lane, index) => lane.slice(0, fast.lanes[index]?.length))).toEqual(fast.lanes);
    expect(slow.completion).toEqual(fast.completion);
  });
  await fc.assert(property, settings(200));
});

test("after its first tuple, combineLatest skips no value of any input at any pace", async () => {
  const property = fc.asyncProperty(several(true, false), paces, async (inputs, pace) => {
    const world = new World();
    const positions = (stream: Stream) =>
      stream.pipe(
        enumerate(),
        map(([index]) => index),
      );
    const combined = combineLatest(...inputs.map((input) => positions(toSluice(input, world))));
    const { values } = await take(combined, world, pace);
    const last = [];
    for (const input of inputs) last.push((await run(input, UNLIMITED)).values.length - 1);

    expect(values.at(-1)).toEqual(last.includes(-1) ? undefined : last);
    const sums = values.map((tuple) => tuple.reduce((a, b) => a + b));
    expect(sums).toEqual(sums.map((_, index) => (sums[0] as number) + index));
  });
  await fc.assert(property, settings(100));
});

test("inputs that keep their own time, and stay within the window, combine alike at any pace", async () => {
  const timeline = fc.record({
    source: fc.constant("timeline" as const),
    length: fc.oneof(fc.nat(7), fc.nat(255)),
    seed: fc.nat(999),
    fails: fc.constantFrom(false, false, true),
  });
  const property = fc.asyncProperty(
    fc.constantFrom<(...inputs: Stream[]) => Publisher<unknown, unknown>>(merge, zip, combineLatest, race),
    fc.array(timeline, { minLength: 2, maxLength: 4 }),
    paces,
    async (join, inputs, pace) => {
      const at = (pace: Pace) => {
        const world = new World();
        return take(join(...inputs.map((input, index) => sluiceSource(input, index, world))), world, pace);
      };
      expect(await at(pace)).toEqual(await at(UNLIMITED));
    },
  );
  await fc.assert(property, settings(100));
});

test("subscribers that share a pipeline each get all of it, whatever their paces", async () => {
  const property = fc.asyncProperty(
    pipelines({ timed: true, fails: true, allows: anyPace }, 1),
    fc.array(paces, { minLength: 2, maxLength: 4 }),
    fc.constantFrom(1, 2, 100, 1024),
    async (pipeline, each, lead) => {
      const world = new World();
      const shared = toSluice(pipeline, world).pipe(makeConnectable({ lead }));
      const takers = each.map((pace) => new Taker<unknown>(pace, world));
      for (const taker of takers) shared.subscribe(taker);
      shared.connect();
      await runUntil(world, () => takers.every((taker) => taker.ended));

      expect(faults(world, ...takers)).toEqual([]);
      const alone = await run(pipeline, UNLIMITED);
      for (const taker of takers) expect(taker.result).toEqual(alone);
    },
  );
  await fc.assert(property, settings(100));
});
