import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { fail, just, never, PassthroughSubject, setTracer } from "@sluice/core";
import { explain, snapshot, trace } from "@sluice/inspect";
import { filter, flatMap, makeConnectable, map, share } from "@sluice/operators";
import { TestScheduler } from "@sluice/testing";
import { toPromise } from "@sluice/traits";
import { expect, test } from "vitest";

const lines = readFileSync(import.meta.filename, "utf8").split("\n");

/** The source at a site of this file. */
function sourceAt(site: string): string {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(site);
  expect(file).toBe(import.meta.filename);
  return lines[line - 1].slice(column - 1);
}
const pipelines = (tracing) => tracing.running().map(({ pipeline }) => pipeline);

test("each stage has the line that built it", () => {
  using tracing = trace();
  const source = new PassthroughSubject<number>();
  const subscription = source.pipe(filter(Boolean), map(String), share()).sink();
  const starts = snapshot(subscription).stages.map(({ site }) => /^[\w ]+/.exec(sourceAt(site))[0]);
  expect(starts).toEqual(["new PassthroughSubject", "filter", "map", "share", "share", "sink"]);
  void never().pipe(toPromise());
  expect(sourceAt(tracing.running()[1].site)).toMatch(/^pipe\(toPromise/);
});

test("lists subscriptions until they end, by any route, and not their inner ones", () => {
  using tracing = trace();
  const [finishing, failing] = [new PassthroughSubject(), new PassthroughSubject()];
  just(1).sink();
  fail(1).sink({ failure() {} });
  finishing.sink();
  failing.sink({ failure() {} });
  const nested = just(1).pipe(flatMap(never), share()).sink();
  expect(pipelines(tracing)).toEqual([
    "PassthroughSubject → sink",
    "PassthroughSubject → sink",
    "never → flatMap → share → sink",
  ]);
  finishing.finish();
  failing.fail(1);
  nested.cancel();
  expect(tracing.running()).toEqual([]);
});

test("lists a shared stream that runs on with no subscriber", () => {
  using tracing = trace();
  const scheduler = new TestScheduler();
  const connection = never().pipe(makeConnectable()).connect();
  never()
    .pipe(share({ linger: 50, scheduler }))
    .sink()
    .cancel();
  expect(pipelines(tracing)).toEqual(["never → makeConnectable", "never → share"]);
  connection.cancel();
  scheduler.advance(50);
  expect(tracing.running()).toEqual([]);
});

test("traces overlap, and each still lists its own after it is cancelled", () => {
  const first = trace();
  const early = never().sink();
  const second = trace();
  const middle = never().sink();
  first.cancel();
  first.cancel();
  never().sink();
  second.cancel();
  expect(snapshot(never().sink()).stages[0].site).toBeNull();
  expect([first.running().length, second.running().length]).toEqual([2, 2]);
  middle.cancel();
  early.cancel();
  expect([first.running().length, second.running().length]).toEqual([0, 1]);
  // The one place for a tracer is free again.
  setTracer({ locate() {}, started() {}, ended() {} }).cancel();
});

test("what it lists can be printed, explained and cancelled", () => {
  using tracing = trace();
  never().sink();
  const [running] = tracing.running();
  expect(JSON.parse(JSON.stringify(running))).toEqual({ pipeline: "never → sink", site: running.site });
  expect(inspect(running).split("\n").length).toBeLessThan(5);
  expect(explain(running)).toBe(explain(tracing));
  running.cancel();
  expect(tracing.running()).toEqual([]);
});

test("leaves the depth of other stack traces alone", () => {
  const before = Error.stackTraceLimit;
  using _ = trace();
  just(1).sink();
  expect(Error.stackTraceLimit).toBe(before);
});
