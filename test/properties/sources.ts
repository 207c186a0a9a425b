import { create, fail, finished, from, fromAsyncIterable, just, range, record } from "@sluice/core";
import { append, concatMap, map } from "@sluice/operators";
import { timer } from "@sluice/schedulers";
import * as rx from "rxjs";
import { type Item, mix, type Stream, TICK, type World } from "./world";

export const SYNCHRONOUS_SOURCES = ["array", "bare array", "iterator", "range", "burst"] as const;
/** `timeline` keeps its own times. The others take a while over each value that they are asked for. */
export const TIMED_SOURCES = ["timeline", "timers", "async generator"] as const;

export interface Source {
  source: (typeof SYNCHRONOUS_SOURCES)[number] | (typeof TIMED_SOURCES)[number];
  length: number;
  seed: number;
  fails: boolean;
}

function contents({ length, seed }: Source, salt: number) {
  const values = Array.from({ length }, (_, index): Item => {
    const number = mix(seed + salt, index) % 12;
    return number === 11 ? undefined : number;
  });
  const gap = (index: number) => 1 + (mix(salt, index) % (2 * TICK));
  return { values, gap, error: `error ${seed}` };
}

export function sluiceSource(node: Source, salt: number, world: World): Stream {
  const { values, gap, error } = contents(node, salt);
  const { scheduler } = world;
  const ended = (stream: Stream) => (node.fails ? stream.pipe(append(fail(error))) : stream);

  const pushed = (timed: boolean) =>
    create<Item, string>((emitter) => {
      const end = () => (node.fails ? emitter.fail(error) : emitter.finish());
      const events = [...values.map((value) => () => emitter.send(value)), end];
      let time = 0;
      const tasks = events.map((event, index) => {
        time += gap(index);
        return timed ? scheduler.schedule(event, time) : void event();
      });
      return () => {
        for (const task of tasks) task?.cancel();
      };
    });

  switch (node.source) {
    // Unwatched, so that the short cuts for arrays and `just` are taken.
    case "bare array":
      return ended(values.length === 1 ? just(values[0]) : from(values));
    case "array":
      return world.watched(record(values, node.fails ? { kind: "failure", error } : finished));
    case "iterator":
      return ended(world.watched(from({ [Symbol.iterator]: () => values.values() })));
    case "range":
      return ended(world.watched(range(0, values.length)).pipe(map((index) => values[index as number])));
    case "burst":
    case "timeline":
      return world.watched(pushed(node.source === "timeline"));
    case "timers":
      return ended(
        range(0, values.length).pipe(
          concatMap((index) => timer(gap(index), { scheduler }).pipe(map(() => values[index]))),
        ),
      );
    case "async generator":
      world.promises = true;
      return world.watched(
        fromAsyncIterable(async function* () {
          yield* values;
          if (node.fails) throw error;
        }),
      );
  }
}

export function rxSource(node: Source, salt: number, scheduler: rx.SchedulerLike): rx.Observable<Item> {
  const { values, gap, error } = contents(node, salt);
  const end = node.fails ? rx.throwError(() => error) : rx.EMPTY;
  if (node.source !== "timeline" && node.source !== "timers") return rx.concat(rx.from(values), end);
  const wait = (index: number) => rx.timer(gap(index), scheduler);
  const spaced = rx.from(values).pipe(rx.concatMap((value, index) => wait(index).pipe(rx.map(() => value))));
  return rx.concat(
    spaced,
    node.source === "timers" ? end : wait(values.length).pipe(rx.concatMap(() => end)),
  );
}
