import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { escapeHeader, unescapeHeader } from "./headers";
import { fromJson, toJson } from "./json";

const parse = (text: string) => fromJson(new TextEncoder().encode(text));

describe("toJson", () => {
  test("carries every JSON value unchanged", () => {
    const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      expect(fromJson(toJson(value))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  const twice = { n: 1 };

  test.for([
    ["negative zero", [-0]],
    ["huge numbers", [2 ** 60, 1e21, -Number.MAX_VALUE]],
    ["half a surrogate pair", "\ud800"],
    ["an object that occurs twice", [twice, twice]],
    ["an object from another realm", runInNewContext("({ list: [1] })")],
    ["a key named __proto__", JSON.parse('{"__proto__":1}')],
    ["a property that is undefined, as an absent one", { note: undefined }],
  ])("carries %s", ([, value]) => {
    expect(fromJson(toJson(value))).toEqual(value);
  });

  const circle: unknown[] = [];
  circle.push({ circle });
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);

  test.for([
    ["undefined, at value.", undefined],
    ["undefined, at value[1]", [1, undefined]],
    ["undefined, at value[0]", new Array(1)],
    ["NaN, at value.a.b[0]", { a: { b: [Number.NaN] } }],
    ["-Infinity", -Infinity],
    ["a bigint", 1n],
    ["a function, at value.toJSON", { toJSON: () => 1 }],
    ["a symbol,", [Symbol()]],
    ["a symbol as a key", { [Symbol()]: 1 }],
    ["an instance of Date", new Date()],
    ["an instance of Map", new Map()],
    ["an instance of Uint8Array", new Uint8Array()],
    ["an instance of Error", new Error()],
    ["an instance of Promise", Promise.resolve()],
    ["an instance of String", Object("text")],
    ["an instance of Point", new (class Point {})()],
    ["an instance of Path", new (class Path extends Array {})()],
    ["an object with inherited properties", Object.create({ inherited: 1 })],
    ["an array with named properties", "a".match(/a/)],
    ["a circular reference, at value[0].circle", circle],
    ["nesting deeper than 1000", deep],
  ] as const)("refuses %s", ([words, value]) => {
    const message = expect.stringContaining(`JSON cannot carry ${words}`);
    expect(() => toJson(value)).toThrow(expect.objectContaining({ reason: "badValue", message }));
  });
});

describe("fromJson", () => {
  test.for(["9007199254740993", '{"a\\"":[-12345678901234567890]}', "1e999", "-1.5E+400"])(
    "refuses %s",
    (text) => {
      expect(() => parse(text)).toThrow("would be read as");
    },
  );

  test.for([
    '"9007199254740993"',
    '"\\"9007199254740993"',
    "1152921504606846976",
    "0.12345678901234567890",
    "1e300",
  ])("reads %s", (text) => expect(parse(text)).toBe(JSON.parse(text)));
});

test("any text makes a header that is printable ASCII, and comes back from it", () => {
  const pieces = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom(" ", "%", "Nats-", "\r\n"));
  const property = fc.property(fc.array(pieces), (parts) => {
    const header = escapeHeader(parts.join(""));
    expect(header).not.toMatch(/[^ -~]|^ | $|Nats-/);
    expect(unescapeHeader(header)).toBe(parts.join(""));
  });
  fc.assert(property, { seed: 1 });
});
