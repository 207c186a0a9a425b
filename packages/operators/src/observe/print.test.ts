import { fail, just, PassthroughSubject, range, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { count } from "../reduce/count";
import { map } from "../transform/map";
import { print } from "./print";

test("logs Combine's lines, with returned demand unless it is 0", () => {
  const lines: string[] = [];
  const log = (line: string) => lines.push(line);
  probe(range(0, 3).pipe(print("n", log)), { demand: 1, receive: (n) => [2, 0, Infinity][n] });
  expect(lines).toEqual([
    "n: receive subscription: (Range)",
    "n: request max: (1)",
    "n: receive value: (0)",
    "n: request max: (2) (synchronous)",
    "n: receive value: (1)",
    "n: receive value: (2)",
    "n: request unlimited (synchronous)",
    "n: receive finished",
  ]);
});

test("logs a cancellation, a failure and a defect", () => {
  const lines: string[] = [];
  const log = (line: string) => lines.push(line);
  probe(new PassthroughSubject().pipe(print("", log))).cancel();
  expect(lines.splice(0)).toEqual([
    "receive subscription: (PassthroughSubject)",
    "request unlimited",
    "receive cancel",
  ]);
  probe(fail({ status: 404 }).pipe(print("", log)));
  expect(lines.at(-1)).toBe("receive error: ({ status: 404 })");
  probe(record([], { kind: "defect", cause: new TypeError("bug") }).pipe(print("", log)));
  expect(lines.at(-1)).toBe("receive defect: (TypeError: bug)");
});

test("names the nearest source or reducer", () => {
  const lines: string[] = [];
  const log = (line: string) => lines.push(line);
  probe(just(1).pipe(map(String), print("", log)), { demand: 0 });
  probe(just(1).pipe(count(), print("", log)), { demand: 0 });
  expect(lines).toEqual(["receive subscription: (Just)", "receive subscription: (Count)"]);
});

test("writes to the console by default", () => {
  const stream = just("100%s").pipe(print());
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  stream.sink();
  expect(log.mock.calls[2]).toEqual(["receive value: (100%s)"]);
});

test("refuses a bad argument by name", () => {
  expect(() => print(console.log as never)).toThrow("print: prefix must be a string, got function");
  expect(() => print("", 1 as never)).toThrow(new TypeError("print: log must be a function, got 1"));
});
