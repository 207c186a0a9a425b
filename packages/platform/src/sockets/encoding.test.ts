import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode, encodeFailure } from "./encoding";

const across = (value: unknown) => decode(JSON.parse(encode(value)));
const nest = (levels: number, value: unknown): unknown => (levels ? [nest(levels - 1, value)] : value);

test("a value arrives as structuredClone would leave it", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("$", "v", "__proto__", "toJSON", "constructor"));
  const text = fc.string({ unit: fc.constantFrom("a", "\ud800", "\u2028", '"', "😀", "\0") });
  const values = fc.anything({
    key,
    values: [
      text,
      fc.double(),
      fc.bigInt(),
      fc.date(),
      fc.uint8Array(),
      fc.constantFrom(undefined, null, -0, true),
    ],
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    maxDepth: 3,
  });
  const arrives = (value: unknown) => {
    // Strict equality would take a field named "constructor" for the class.
    expect(across(value)).toEqual(structuredClone(value));
    expect(encode(across(value))).toBe(encode(value));
  };
  fc.assert(fc.property(values, arrives), { seed: 1, numRuns: 500 });
});

test("plain JSON is written as it is, and other things as the format says", () => {
  expect(encode({ a: [1, "b", null, true] })).toBe('{"a":[1,"b",null,true]}');
  expect(JSON.parse(encode([undefined, -0, 5n, Buffer.from("hi"), new Date(7), { $: 1 }]))).toEqual([
    { $: "undefined" },
    { $: "number", v: "-0" },
    { $: "bigint", v: "5" },
    { $: "bytes", v: "aGk=" },
    { $: "date", v: 7 },
    { $: "object", v: [["$", 1]] },
  ]);
});

test("long bytes, the deepest nesting and the objects of another realm cross", () => {
  const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index * 7);
  expect(Buffer.compare(across(bytes), bytes)).toBe(0);
  for (const deep of [nest(100, undefined), nest(99, new Date(Number.NaN))])
    expect(across(deep)).toEqual(deep);
  expect(across(runInNewContext("({ a: [new Date(1), new Map([[1, 2]])] })"))).toEqual({
    a: [new Date(1), new Map([[1, 2]])],
  });
});

const loop: Record<string, unknown> = {};
loop.self = [loop];

test.each([
  [{ a() {} }, "a function"],
  [[Symbol()], "a symbol"],
  [{ [Symbol()]: 1 }, "a symbol as a key"],
  [new (class Point {})(), "an instance of Point"],
  [new (class List extends Array {})(), "an instance of List"],
  [Object.create({ inherited: 1 }), "a nameless class"],
  [/a/, "an instance of RegExp"],
  [new Float64Array(1), "an instance of Float64Array"],
  [Promise.resolve(), "an instance of Promise"],
  [Object.assign(new Map(), { extra: 1 }), "an instance of Map"],
  [Array(2), "an array with holes"],
  [Object.assign(Array(1), { extra: 1 }), "an array with holes"],
  ["a".match(/a/), "named fields"],
  [loop, "contains itself"],
  [nest(101, 1), "more than 100 levels"],
  [10n ** 5000n, "4,096 digits"],
  [Object.assign(new Error(), { retry() {} }), "a function"],
])("what would change is refused: case %#", (value, words) => {
  expect(() => encode(value)).toThrow(words);
});

test("a failure keeps its name, fields, cause and errors, and neither its stack nor what is hidden", () => {
  const inner = Object.assign(new Error("inner"), { name: "Inner", code: 7, retry() {} });
  const failure = new AggregateError([inner], "outer", { cause: new RangeError("why") });
  Object.defineProperty(failure, "headers", { value: "secret" });
  inner.parent = failure;
  const text = encodeFailure(failure);
  expect(text).not.toMatch(/secret|encoding\.test/);
  const arrived = decode(JSON.parse(text));
  expect([arrived.constructor, arrived.cause.constructor]).toEqual([AggregateError, RangeError]);
  expect([arrived.message, String(arrived.errors[0]), { ...arrived.errors[0] }]).toEqual([
    "outer",
    "Inner: inner",
    { code: 7 },
  ]);
});

test.each([
  '{"$":"function","v":"1"}',
  '{"$":"number","v":"1"}',
  '{"$":"bigint","v":""}',
  '{"$":"bytes","v":"*"}',
  '{"$":"date","v":{}}',
  '{"$":"map","v":[1]}',
  '{"$":"object","v":[[1,2]]}',
  '{"$":"error","v":[["name",1]]}',
  '{"__proto__":{}}',
  "1e999",
  JSON.stringify(nest(200, 1)),
])("what cannot have been written is refused: case %#", (text) => {
  expect(() => decode(JSON.parse(text))).toThrow();
});
