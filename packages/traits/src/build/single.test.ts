import { probe } from "@sluice/testing";
import { single } from "@sluice/traits";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

function pending() {
  const call = { resolve(_: number) {}, reject(_: string) {}, cleanup: vi.fn() };
  const publisher = single<number, string>((resolve, reject) => {
    Object.assign(call, { resolve, reject });
    return call.cleanup;
  });
  return { call, publisher };
}

test("runs once for each subscriber, at its first demand", () => {
  const body = vi.fn();
  const publisher = single(body);
  const subscriber = probe(publisher, { demand: 0 });
  subscriber.request(0);
  expect(body).not.toHaveBeenCalled();
  subscriber.request(1);
  subscriber.request(1);
  expect(body).toHaveBeenCalledTimes(1);
  expect(body.mock.calls[0]).toHaveLength(2);
  probe(publisher);
  expect(body).toHaveBeenCalledTimes(2);
});

test("does not run for a subscriber that cancels before it asks", () => {
  const body = vi.fn();
  const subscriber = probe(single(body), { demand: 0 });
  subscriber.cancel();
  subscriber.request(1);
  expect(body).not.toHaveBeenCalled();
});

test("the first result wins, also against one given from inside the handler", () => {
  const { call, publisher } = pending();
  const subscriber = probe(publisher, {
    receive() {
      call.resolve(2);
      call.reject("too late");
    },
  });
  call.resolve(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[1], { kind: "finished" }]);
});

test("a value after a rejection is ignored", () => {
  const { call, publisher } = pending();
  const subscriber = probe(publisher);
  call.reject("offline");
  call.resolve(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[], { kind: "failure", error: "offline" }]);
});

test.each(["resolve", "reject", "cancel"])("cleans up once on %s", (route) => {
  const { call, publisher } = pending();
  const subscriber = probe(publisher);
  if (route === "resolve") call.resolve(1);
  else if (route === "reject") call.reject("offline");
  else subscriber.cancel();
  expect(call.cleanup).toHaveBeenCalledTimes(1);
  subscriber.cancel();
  call.resolve(2);
  expect(call.cleanup).toHaveBeenCalledTimes(1);
});

test("a body that resolves at once is cleaned up before the finish", () => {
  const log: unknown[] = [];
  single((resolve) => {
    resolve(undefined);
    return { cancel: () => log.push("cleanup") };
  }).sink({ value: (value) => log.push(value), finished: () => log.push("finished") });
  expect(log).toEqual([undefined, "cleanup", "finished"]);
});

test("a body that is cancelled while it runs is cleaned up", () => {
  const cleanup = vi.fn();
  const subscriber = probe(
    single(() => {
      subscriber.cancel();
      return cleanup;
    }),
    { demand: 0 },
  );
  subscriber.request(1);
  expect(cleanup).toHaveBeenCalledTimes(1);
});

test("an exception from the body is a defect, and is reported if it follows the result", () => {
  const defects = captureDefects();
  const cause = new Error("bug");
  const throwing = (settles: boolean) =>
    single((resolve) => {
      if (settles) resolve(1);
      throw cause;
    });
  expect(probe(throwing(false)).completion).toEqual({ kind: "defect", cause });
  expect(defects).toEqual([]);
  expect(probe(throwing(true)).completion).toEqual({ kind: "finished" });
  expect(defects).toEqual([cause]);
});

test("refuses a body that is not a function", () => {
  expect(() => single(3 as never)).toThrow("single: body must be a function, got 3");
});
