import { CurrentValueSubject, empty, fail, finished, just, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { combineLatest } from "../index";

test("it emits for each value once all have one, and a slow subscriber skips none", () => {
  marbles(({ cold, expectMarbles }) => {
    const combined = combineLatest(cold("ab-c|"), cold("--1--2|"));
    const values = { x: ["b", "1"], y: ["c", "1"], z: ["c", "2"] };
    expectMarbles(combined, { output: "--xy-z|", values });
    expectMarbles(combined, { demand: "-------3", output: "-------(xyz|)", values });
  });
});

test("undefined is a value, and each tuple is a new array", () => {
  expect(probe(combineLatest(just(undefined), just(null), range(0, 2))).values).toEqual([
    [undefined, null, 0],
    [undefined, null, 1],
  ]);
});

test("an input is 256 tuples ahead at most, and values that make none do not count", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(combineLatest(a, b), { demand: 0 });
  for (let n = 0; n < 300; n++) a.send(n);
  for (let n = 0; n < 300; n++) b.send(n);
  expect([a.demand, b.requests]).toEqual([256, [256]]);
  out.request(1);
  expect([out.values, b.requests]).toEqual([[[299, 0]], [256, 1]]);
});

test("with an empty input it finishes when all have, and with no inputs at once", () => {
  const other = new ManualSource();
  const out = probe(combineLatest(empty(), other));
  other.send(1);
  expect(out.completion).toBeUndefined();
  other.finish();
  expect([out.values, out.completion, probe(combineLatest()).completion]).toEqual([[], finished, finished]);
});

test("a failure cancels the others", () => {
  const other = new ManualSource();
  expect([probe(combineLatest(other, fail("x"))).completion.error, other.cancelled]).toEqual(["x", true]);
});

test("a failure follows the tuples of a held-back input", () => {
  const label = new ManualSource();
  const numbers = new ManualSource();
  const out = probe(combineLatest(label, numbers), { demand: 0 });
  label.send("a");
  for (let n = 0; n < 300; n++) numbers.send(n);
  label.fail("x");
  out.request(300);
  expect([out.values.length, out.completion.error, numbers.cancelled]).toEqual([300, "x", true]);
});

test("what the subscriber sends makes the next tuple", () => {
  const [a, b] = [new CurrentValueSubject(0), new CurrentValueSubject(0)];
  const out = probe(combineLatest(a, b), { receive: ([x, y]) => void (x !== y && b.send(x)) });
  a.send(1);
  expect(out.values.join(" ")).toBe("0,0 1,0 1,1");
});

test("a bad input is refused", () => {
  expect(() => combineLatest([just(1)])).toThrow("combineLatest: argument 1 must be a Publisher, got object");
});

test("an object of publishers gives objects, whatever its keys", () => {
  const inputs = Object.fromEntries(["sink", "__proto__", "length"].map((key) => [key, just(key)]));
  const [value] = probe(combineLatest(inputs)).values;
  expect(Object.entries(value)).toEqual(Object.keys(inputs).map((key) => [key, key]));
  expect(() => combineLatest({ size: 1 })).toThrow("combineLatest: size must be a Publisher, got 1");
});
