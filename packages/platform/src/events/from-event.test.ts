import { EventEmitter, getEventListeners } from "node:events";
import { fromEvent } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";

describe.each([
  ["EventTarget", EventTarget, (target, detail) => target.dispatchEvent(new CustomEvent("ping", { detail }))],
  ["EventEmitter", EventEmitter, (target, detail) => target.emit("ping", { detail }, "second")],
])("an %s", (_, Target, raise) => {
  const details = (seen) => seen.values.map(({ detail }) => detail);

  test.each([undefined, { capture: true }])(
    "is listened to from subscribing to cancelling, with %j",
    (options) => {
      const target = new Target();
      const events = fromEvent(target, "ping", options);
      raise(target, 0);
      const seen = probe(events, { demand: 1 });
      raise(target, 1);
      raise(target, 2);
      expect(details(seen)).toEqual([1]);
      seen.request(1);
      seen.cancel();
      expect([details(seen), getEventListeners(target, "ping")]).toEqual([[1, 2], []]);
    },
  );

  test("takes buffer options", () => {
    const target = new Target();
    const seen = probe(fromEvent(target, "ping", { size: 1, whenFull: "dropOldest" }), { demand: 0 });
    for (const detail of [1, 2, 3]) raise(target, detail);
    seen.request(5);
    expect(details(seen)).toEqual([3]);
  });

  test("once finishes after one event, even if the subscriber raises another", () => {
    const target = new Target();
    const seen = probe(fromEvent(target, "ping", { once: true }), { receive: () => void raise(target, 2) });
    raise(target, 1);
    expect([details(seen), seen.completion]).toEqual([[1], { kind: "finished" }]);
  });

  test("a signal finishes it, and one that has aborted adds no listener", () => {
    const target = new Target();
    const controller = new AbortController();
    const events = fromEvent(target, "ping", { signal: controller.signal });
    const early = probe(events);
    controller.abort();
    expect([early.completion.kind, probe(events).completion.kind]).toEqual(["finished", "finished"]);
    expect([getEventListeners(target, "ping"), getEventListeners(controller.signal, "abort")]).toEqual([
      [],
      [],
    ]);
  });
});

test("bad arguments are refused", () => {
  expect(() => fromEvent(null, "click")).toThrow(
    "fromEvent: target must be an EventTarget or an EventEmitter, got null",
  );
  expect(() => fromEvent(new EventTarget())).toThrow("fromEvent: type must be");
});
