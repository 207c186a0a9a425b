import { always, finished, just, record } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { countingScheduler } from "../../../../test/support/schedulers";
import { map, receiveOn } from "../index";

test("a value comes before the finish, and both in one task", () => {
  const clock = new TestScheduler();
  const scheduler = countingScheduler(clock);
  const out = probe(just(1).pipe(receiveOn(scheduler)));
  expect([out.values, out.completion]).toEqual([[], undefined]);
  clock.run();
  expect([out.values, out.completion, scheduler.scheduled]).toEqual([[1], finished, 1]);
});

test("delivers only inside tasks, also when demand comes later", () => {
  const clock = new TestScheduler();
  const scheduler = countingScheduler(clock);
  const inside = [];
  const note = () => void inside.push(scheduler.running);
  const source = record([1, 2], { kind: "failure", error: "x" });
  const out = probe(source.pipe(receiveOn(scheduler)), { demand: 1, receive: note, receiveCompletion: note });
  clock.run();
  out.request(1);
  clock.run();
  expect([inside, out.completion.error]).toEqual([[true, true, true], "x"]);
});

test("an endless source under unlimited demand is read a window at a time, between other tasks", () => {
  const scheduler = new TestScheduler();
  let read = 0;
  const out = probe(
    always(0).pipe(
      map(() => ++read),
      receiveOn(scheduler),
    ),
  );
  expect(read).toBe(256);
  scheduler.schedule(() => out.cancel());
  scheduler.run();
  expect([out.values.length, read]).toEqual([256, 512]);
});

test("asks for nothing before the first demand, and an empty stream ends without any", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(source.pipe(receiveOn(scheduler)), { demand: 0 });
  source.finish();
  scheduler.run();
  expect([source.requests, out.completion]).toEqual([[], finished]);
});
