import { handleEvents, receiveOn, subscribeOn } from "@sluice/operators";
import fc from "fast-check";
import * as rx from "rxjs";
import { expect, test } from "vitest";
import { take, UNLIMITED } from "./drive";
import { type Pipeline, pipelines, settings, toRx, toSluice } from "./pipelines";
import { SYNCHRONOUS_SOURCES } from "./sources";
import type { Step } from "./steps";
import { World } from "./world";

type Event = [time: number, kind: string, payload?: unknown];

/** @param hop - Whether it is subscribed to and heard in tasks of the scheduler. */
async function sluiceEvents(pipeline: Pipeline, hop: boolean): Promise<Event[]> {
  const world = new World();
  const { scheduler } = world;
  const events: Event[] = [];
  const stream = toSluice(pipeline, world, true);
  const logged = (hop ? stream.pipe(subscribeOn(scheduler), receiveOn(scheduler)) : stream).pipe(
    handleEvents({
      value: (value) => void events.push([scheduler.now(), "value", value]),
      completion: (end) =>
        void events.push([scheduler.now(), end.kind, end.kind === "failure" ? end.error : undefined]),
    }),
  );
  await take(logged, world, UNLIMITED);
  return events;
}

function rxEvents(pipeline: Pipeline, hop: boolean): Event[] {
  const scheduler = new rx.VirtualTimeScheduler();
  const events: Event[] = [];
  let comparable = true;
  const differs = () => {
    comparable = false;
  };
  const stream = toRx(pipeline, { scheduler, differs });
  (hop ? stream.pipe(rx.subscribeOn(scheduler), rx.observeOn(scheduler)) : stream).subscribe({
    next: (value) => events.push([scheduler.now(), "value", value]),
    error: (error) => events.push([scheduler.now(), "failure", error]),
    complete: () => events.push([scheduler.now(), "finished", undefined]),
  });
  scheduler.flush();
  fc.pre(comparable);
  return events;
}

const allows = (step: Step) => step.rx !== undefined;

test("a synchronous pipeline gives the values and the ending that RxJS gives", async () => {
  const property = fc.asyncProperty(pipelines({ timed: false, fails: true, allows }), async (pipeline) => {
    expect(await sluiceEvents(pipeline, false)).toEqual(rxEvents(pipeline, false));
  });
  await fc.assert(property, settings(400));
});

test("a timed pipeline gives them at the same virtual times too", async () => {
  const sources = [...SYNCHRONOUS_SOURCES, "timers", "timeline", "timeline", "timeline", "timeline"] as const;
  const timed = pipelines({ timed: true, fails: true, allows, sources });
  const property = fc.asyncProperty(timed, fc.constantFrom(false, false, true), async (pipeline, hop) => {
    expect(await sluiceEvents(pipeline, hop)).toEqual(rxEvents(pipeline, hop));
  });
  await fc.assert(property, settings(400));
});
