import { always, from, just, range, record } from "@sluice/core";
import { filter, handleEvents, map } from "@sluice/operators";
import { LineTooLongError, lines } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["", []],
  ["\n", [""]],
  ["a\n\nb", ["a", "", "b"]],
  ["a\r\nb\r\n", ["a", "b"]],
  ["a\rb\r", ["a", "b"]],
  ["a\n\rb\r\r\nc", ["a", "", "b", "", "c"]],
  ["a\u2028b\f", ["a\u2028b\f"]],
])("%j", (text, expected) => {
  expect(probe(just(text).pipe(lines()))).toMatchObject({
    values: expected,
    completion: { kind: "finished" },
  });
});

test("neither the chunks nor the pace change the lines, or those before one that is too long", () => {
  const chunk = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(chunk), fc.nat(8), fc.constantFrom(1, 2, Infinity), (chunks, maxLength, pace) => {
      const all = chunks.join("").split(/\r\n|\n|\r/);
      if (all.at(-1) === "") all.pop();
      const long = all.findIndex((line) => line.length > maxLength);
      const seen = probe(from(chunks).pipe(lines({ maxLength })), { demand: 0 });
      while (!seen.completion) seen.request(pace);
      expect(seen.values).toEqual(long < 0 ? all : all.slice(0, long));
      expect(seen.completion).toEqual(
        long < 0
          ? { kind: "finished" }
          : { kind: "failure", error: new LineTooLongError(long + 1, maxLength) },
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a line that ends in CR does not wait for the next chunk", () => {
  const source = new ManualSource<string>();
  const seen = probe(source.pipe(lines()));
  source.send("a\r");
  expect(seen.values).toEqual(["a"]);
});

test("with a separator, only that ends a line", () => {
  expect(probe(from(["a\r", "\nb\rc\0"]).pipe(lines({ separator: "\n" }))).values).toEqual(["a\r", "b\rc\0"]);
  expect(probe(from(["a\r", "\nb"]).pipe(lines({ separator: "\r" }))).values).toEqual(["a", "\nb"]);
});

test("a chunk with more lines than a queue may hold is taken apart on demand", () => {
  let count = 0;
  const seen = probe(just("\n".repeat(1_100_000)).pipe(lines(), handleEvents({ value: () => count++ })), {
    demand: 1,
  });
  expect([count, seen.completion]).toEqual([1, undefined]);
  seen.request(1_099_999);
  expect([count, seen.completion]).toEqual([1_100_000, { kind: "finished" }]);
});

test("the next chunk is asked for only when the last is used up and more is wanted", () => {
  const source = new ManualSource<string>();
  const seen = probe(source.pipe(lines()), { demand: 1 });
  source.send("a\nb\n");
  seen.request(1);
  expect(source.requests).toEqual([1]);
  seen.request(1);
  expect(source.requests).toEqual([1, 1]);
});

test("an endless line fails as soon as it passes 16 Mi characters", () => {
  let chunks = 0;
  const seen = probe(always("x".repeat(1024)).pipe(handleEvents({ value: () => chunks++ }), lines()));
  expect(seen.completion).toMatchObject({ error: { name: "LineTooLongError", line: 1, maxLength: 2 ** 24 } });
  expect(chunks).toBe(2 ** 14 + 1);
});

test("a failure follows the whole lines, and discards the unfinished one", () => {
  const seen = probe(record(["a\nb\nc"], { kind: "failure", error: "cut" }).pipe(lines()), { demand: 1 });
  seen.request(1);
  expect(seen).toMatchObject({ values: ["a", "b"], completion: { kind: "failure", error: "cut" } });
});

test("lines that are kept do not keep their chunks in memory", () => {
  const filler = `${"x".repeat(99)}\n`.repeat(320);
  const chunk = (n) =>
    Buffer.from(`the end of ${n}\n${filler}keep the middle of ${n}\n${filler}keep the start and `).toString();
  const heap = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const kept = probe(
    range(0, 500).pipe(
      map(chunk),
      lines(),
      filter((line) => line[0] === "k"),
    ),
  ).values;
  // The chunks come to 32 MB.
  expect(heap() - before).toBeLessThan(8e6);
  expect([kept.length, kept[1], kept[2]]).toEqual([
    1000,
    "keep the start and the end of 1",
    "keep the middle of 1",
  ]);
});

test("lines of any length are whole, wherever they lie in a chunk", () => {
  const texts = fc
    .array(fc.nat(1200), { maxLength: 20 })
    .map((sizes) => sizes.map((size, n) => `${n}`.padEnd(size, `${n}-`)));
  fc.assert(
    fc.property(texts, fc.integer({ min: 100, max: 5000 }), (expected, size) => {
      const chunks = expected.join("\n").match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
      expect(probe(from(chunks).pipe(lines())).values).toEqual(expected);
    }),
    { seed: 5 },
  );
});

test("bytes are a defect that names the remedy, and bad options are refused", () => {
  expect(String(probe(just(new Uint8Array(1)).pipe(lines())).completion.cause)).toContain("decodeText()");
  expect(() => lines({ maxLength: -1 })).toThrow(/^lines: maxLength .* got -1$/);
  expect(() => lines({ separator: "\r\n" })).toThrow(RangeError);
});
