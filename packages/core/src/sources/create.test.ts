import { setImmediate } from "node:timers/promises";
import { type BufferOptions, create, defect, type Emitter, finished } from "@sluice/core";
import { type ProbeOptions, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

function opened(options: ProbeOptions<number, string> = {}, buffer?: BufferOptions) {
  const cleanup = vi.fn();
  let emitter!: Emitter<number, string>;
  const source = create<number, string>((given) => {
    emitter = given;
    return cleanup;
  }, buffer);
  const subscriber = probe(source, options);
  return { subscriber, emitter, cleanup };
}

test("starts without demand, and a failure follows the queued values", () => {
  const { subscriber, emitter, cleanup } = opened({ demand: 0 });
  const { send, fail: cut } = emitter;
  send(1);
  send(2);
  cut("cut");
  send(3);
  expect(cleanup).toHaveBeenCalledOnce();
  subscriber.request(1);
  expect(subscriber.completion).toBeUndefined();
  subscriber.request(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[1, 2], { kind: "failure", error: "cut" }]);
});

test.each(["cancel", "finish", "fail", "overflow"])("a %s aborts the signal and cleans up once", (route) => {
  const { subscriber, emitter, cleanup } = opened({ demand: 0 }, { size: 0 });
  const { signal } = emitter;
  expect(signal.aborted).toBe(false);
  if (route === "cancel") subscriber.cancel();
  if (route === "finish") emitter.finish();
  if (route === "fail") emitter.fail("cut");
  if (route === "overflow") emitter.send(1);
  expect([signal.aborted, cleanup.mock.calls]).toEqual([true, [[]]]);
  emitter.finish();
  subscriber.cancel();
  expect(cleanup).toHaveBeenCalledOnce();
});

test("a signal first read after the end is aborted", () => {
  const { subscriber, emitter } = opened();
  subscriber.cancel();
  expect(emitter.signal.aborted).toBe(true);
});

test("a body that finishes at once is cleaned up before the subscriber hears", () => {
  const log: string[] = [];
  create<string>((emitter) => {
    emitter.send("value");
    emitter.finish();
    emitter.send("late");
    return { cancel: () => log.push("clean-up") };
  }).sink({ value: (value) => log.push(value), finished: () => log.push("finished") });
  expect(log).toEqual(["value", "clean-up", "finished"]);
});

test("a cancel during the body still runs the clean-up", () => {
  const cleanup = vi.fn();
  const source = create<number>((emitter) => {
    emitter.send(1);
    return cleanup;
  });
  probe(source, { receive: (_, self) => self.cancel() });
  expect(cleanup).toHaveBeenCalledOnce();
});

test("the body does not run for a subscriber that cancels first", () => {
  const body = vi.fn();
  create(body).subscribe({
    receiveSubscription: (s) => s.cancel(),
    receive: () => 0,
    receiveCompletion() {},
  });
  expect(body).not.toHaveBeenCalled();
});

test("a send or finish from inside receive waits for it to return", () => {
  const { subscriber, emitter } = opened({
    receive(value) {
      if (value !== 1) return;
      emitter.send(2);
      emitter.finish();
    },
  });
  emitter.send(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[1, 2], finished]);
});

test("an exception from the body is a defect, also from an async one", async () => {
  const throwing = () => {
    throw "bug";
  };
  const subscribers = [probe(create(throwing)), probe(create((async () => throwing()) as never))];
  await setImmediate();
  expect(subscribers.map((subscriber) => subscriber.completion)).toEqual([defect("bug"), defect("bug")]);
});

test("an exception from the clean-up, or after the end, is reported and changes nothing", () => {
  const defects = captureDefects();
  const lateThrow = create((emitter) => {
    emitter.finish();
    throw "late";
  });
  const badCleanup = create((emitter) => {
    emitter.finish();
    return () => {
      throw "clean-up";
    };
  });
  expect([probe(lateThrow).completion, probe(badCleanup).completion]).toEqual([finished, finished]);
  expect(defects).toEqual(["late", "clean-up"]);
});

test("refuses bad arguments", () => {
  expect(() => create(undefined as never)).toThrow("create: body must be a function, got undefined");
  expect(() => create(() => {}, { size: -1 })).toThrow(/^create: size must be/);
});
