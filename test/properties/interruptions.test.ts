import fc from "fast-check";
import { expect, test } from "vitest";
import { captureDefects } from "../support/defects";
import { faults, type Pace, paces, runUntil, Taker, UNLIMITED } from "./drive";
import { type Pipeline, pipelines, settings, toSluice } from "./pipelines";
import { World } from "./world";

const everything = fc.boolean().chain((timed) => (timed ? TIMED : SYNCHRONOUS));
const SYNCHRONOUS = pipelines({ timed: false, fails: true, allows: () => true });
const TIMED = pipelines({ timed: true, fails: true, allows: () => true });
const anyPace = fc.oneof(fc.constant(UNLIMITED), paces, paces);

interface Hooks {
  value?(count: number, taker: Taker<unknown>): void;
  callback?(count: number, taker: Taker<unknown>): void;
  task?(count: number, taker: Taker<unknown>): void;
}

/** Runs a pipeline until its subscriber has ended, and not one task longer. */
async function play(pipeline: Pipeline, pace: Pace, hooks: Hooks = {}) {
  const world = new World();
  const taker = new Taker<unknown>(pace, world);
  let tasks = 0;
  world.onCall = (count) => hooks.callback?.(count, taker);
  taker.onValue = (count) => hooks.value?.(count, taker);
  toSluice(pipeline, world).subscribe(taker);
  await runUntil(world, () => {
    hooks.task?.(++tasks, taker);
    return taker.ended;
  });
  return { world, taker, counts: { value: taker.values.length, callback: world.calls, task: tasks } };
}

test("cancelling in any value, callback or pause leaves nothing subscribed or scheduled", async () => {
  const defects = captureDefects();
  const places = fc.constantFrom("value", "callback", "task");
  const property = fc.asyncProperty(
    everything,
    anyPace,
    places,
    fc.nat(),
    async (pipeline, pace, place, n) => {
      const whole = await play(pipeline, pace);
      expect(faults(whole.world, whole.taker)).toEqual([]);
      const at = 1 + (n % Math.max(whole.counts[place], 1));
      const { world, taker } = await play(pipeline, pace, {
        [place]: (count: number, taker: Taker<unknown>) => count === at && taker.cancel(),
      });

      expect(faults(world, taker)).toEqual([]);
      expect(taker.values).toEqual(whole.taker.values.slice(0, taker.values.length));
      expect(defects.splice(0)).toEqual([]);
    },
  );
  await fc.assert(property, settings(400));
});

test("an exception from any callback surfaces exactly once, and leaves nothing behind", async () => {
  const defects = captureDefects();
  const bug = new Error("bug");
  const property = fc.asyncProperty(everything, anyPace, fc.nat(), async (pipeline, pace, n) => {
    const { counts } = await play(pipeline, pace);
    fc.pre(counts.callback > 0);
    const { world, taker } = await play(pipeline, pace, {
      callback(count) {
        if (count === 1 + (n % counts.callback)) throw bug;
      },
    });

    const causes = [
      ...defects.splice(0),
      ...(taker.completion?.kind === "defect" ? [taker.completion.cause] : []),
    ];
    expect(faults(world, taker)).toEqual([]);
    expect(causes).toEqual([bug]);
  });
  await fc.assert(property, settings(250));
});
