import { range, record } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { handleEvents } from "./handle-events";

function recorder() {
  const events: string[] = [];
  const note =
    (name: string) =>
    (...details: unknown[]) =>
      void events.push([name, ...details.map((detail) => JSON.stringify(detail))].join(" "));
  const hooks = {
    subscription: note("subscription"),
    request: note("request"),
    value: note("value"),
    completion: note("completion"),
    cancel: note("cancel"),
  };
  return { events, hooks };
}

test("calls each hook before passing the event on, and request for returned demand too", () => {
  const { events, hooks } = recorder();
  probe(range(0, 2).pipe(handleEvents(hooks)), {
    demand: 1,
    receive: (n) => {
      events.push("received");
      return n === 0 ? 2 : 0;
    },
    receiveCompletion: () => events.push("completed"),
  });
  expect(events).toEqual([
    'subscription "Range"',
    "request 1",
    "value 0",
    "received",
    "request 2",
    "value 1",
    "received",
    'completion {"kind":"finished"}',
    "completed",
  ]);
});

test("calls no hook after a cancellation", () => {
  const { events, hooks } = recorder();
  probe(range(0, 9).pipe(handleEvents(hooks)), {
    demand: 1,
    receive(_, self) {
      self.cancel();
      self.cancel();
      self.request(1);
      return 1;
    },
  });
  expect(events.slice(2)).toEqual(["value 0", "cancel"]);
});

test("a defect is a completion, not a cancellation", () => {
  const { events, hooks } = recorder();
  probe(record([], { kind: "defect", cause: "bug" }).pipe(handleEvents(hooks)), { demand: 0 });
  expect(events.slice(1)).toEqual(['completion {"kind":"defect","cause":"bug"}']);
});

test.each(["subscription", "request", "value", "completion"])(
  "an exception from %s is the stream's defect",
  (hook) => {
    const error = new Error("boom");
    const boom = () => {
      throw error;
    };
    const source = new ManualSource<number>();
    const result = probe(source.pipe(handleEvents({ [hook]: boom })));
    source.send(1);
    source.finish();
    expect(result.completion).toEqual({ kind: "defect", cause: error });
    expect(source.cancelled).toBe(hook !== "completion");
  },
);

test("the defect of a request made inside receive waits for receive to return", () => {
  const events: string[] = [];
  const request = (demand: number) => {
    if (demand === 2) throw new Error("boom");
  };
  probe(range(0, 9).pipe(handleEvents({ request })), {
    demand: 1,
    receive(_, self) {
      self.request(2);
      events.push("returned");
    },
    receiveCompletion: ({ kind }) => events.push(kind),
  });
  expect(events).toEqual(["returned", "defect"]);
});

test("an exception from cancel is reported, and upstream is still cancelled", () => {
  const defects = captureDefects();
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource();
  probe(source.pipe(handleEvents({ cancel: boom }))).cancel();
  expect([defects, source.cancelled]).toEqual([[error], true]);
});

test("an exception from completion does not hide an earlier defect", () => {
  const defects = captureDefects();
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const result = probe(
    record([], { kind: "defect", cause: "earlier" }).pipe(handleEvents({ completion: boom })),
  );
  expect([defects, result.completion]).toEqual([["earlier"], { kind: "defect", cause: error }]);
});

test("refuses a bad argument by name", () => {
  expect(() => handleEvents(console.log as never)).toThrow(
    "handleEvents: hooks must be an object, got function",
  );
  expect(() => handleEvents({ value: 1 as never })).toThrow("handleEvents: value must be a function, got 1");
});
