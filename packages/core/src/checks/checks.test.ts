import {
  checkCount,
  checkDuration,
  checkFunction,
  checkOptionalFunction,
  checkPublisher,
  checkScheduler,
  just,
  refuse,
} from "@sluice/core";
import { ManualSource, TestScheduler } from "@sluice/testing";
import { of } from "rxjs";
import { expect, test } from "vitest";

test.each([
  ["text", '"text"'],
  [null, "null"],
  [10n, "10"],
  [Symbol("s"), "Symbol(s)"],
  [Object.create(null), "object"],
  [() => "secret", "function"],
])("refuse names the caller, the argument and the value (%#)", (value, shown) => {
  expect(() => refuse("op", "size", "small", value)).toThrow(
    new TypeError(`op: size must be small, got ${shown}`),
  );
});

test.each<[string, (value: never) => void, unknown[], unknown[], unknown[]]>([
  [
    "checkCount",
    (value) => checkCount("op", "x", value, 1),
    [1, Infinity],
    [0, 1.5, NaN],
    ["1", null, undefined],
  ],
  ["checkDuration", (value) => checkDuration("op", "x", value), [0, 0.5, Infinity], [-1, NaN], ["1", null]],
  ["checkFunction", (value) => checkFunction("op", "x", value), [String], [], [undefined, {}]],
  [
    "checkOptionalFunction",
    (value) => checkOptionalFunction("op", "x", value),
    [String, undefined],
    [],
    [null],
  ],
  [
    "checkPublisher",
    (value) => checkPublisher("op", "x", value),
    [just(1), new ManualSource()],
    [],
    [null, [], of(1)],
  ],
  [
    "checkScheduler",
    (value) => checkScheduler("op", value),
    [new TestScheduler()],
    [],
    [null, { now: Date.now }],
  ],
])(
  "%s tells good values from those out of range or of the wrong type",
  (_, check, good, outOfRange, wrongType) => {
    const outcome = (value: unknown) => {
      try {
        check(value as never);
        return "accepted";
      } catch (error) {
        return String(error).split(" ", 2).join(" ");
      }
    };
    for (const value of good) expect(outcome(value)).toBe("accepted");
    for (const value of outOfRange) expect(outcome(value)).toBe("RangeError: op:");
    for (const value of wrongType) expect(outcome(value)).toBe("TypeError: op:");
  },
);
