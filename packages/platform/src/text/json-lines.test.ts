import { fail, from, just } from "@sluice/core";
import { DecodeError, jsonLines, lines } from "@sluice/platform";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { errorOf, outcome, valuesOf } from "../../test/support";

test("skips blank lines, and keeps every JSON value", async () => {
  expect(await valuesOf(from(['{"a"', ":1}\r\n\n \t\nnull\n0\n", '""']).pipe(jsonLines()))).toEqual([
    { a: 1 },
    null,
    0,
    "",
  ]);
});

test("a bad line fails after those before it, with a number that counts blank lines and starts anew", async () => {
  const parsed = just("1\n\n2\n{oops\n3\n").pipe(jsonLines());
  for (const { values, completion } of [await outcome(parsed), await outcome(parsed)]) {
    expect(values).toEqual([1, 2]);
    expect(completion.error).toMatchObject({ name: "DecodeError", line: 4, cause: expect.any(SyntaxError) });
    expect(completion.error.message).toContain("line 4");
  }
});

test.each([
  ["Zod", z.object({ id: z.number() })],
  ["Valibot", v.object({ id: v.number() })],
  ["an asynchronous schema", z.object({ id: z.any().refine(async (id) => id === 1) })],
  ["an asynchronous function", z.object({ id: z.number() }).parseAsync],
  ["a function", z.object({ id: z.number() }).parse],
])("%s gives the line and the path", async (_, schema) => {
  const { values, completion } = await outcome(
    just('{"id":1}\n{"id":"2"}\n{"id":1}\n\n').pipe(jsonLines(schema)),
  );
  expect(values).toEqual([{ id: 1 }]);
  expect(completion.error).toMatchObject({ name: "DecodeError", line: 2, path: "id" });
});

test("upstream's own DecodeError passes untouched, and a long line fails as in lines", async () => {
  const error = new DecodeError();
  expect(await errorOf(fail(error).pipe(jsonLines()))).toBe(error);
  expect(await errorOf(just("1\n12345").pipe(jsonLines(undefined, { maxLength: 4 })))).toMatchObject({
    name: "LineTooLongError",
    line: 2,
  });
});

test("options in the place of the schema are refused", () => {
  expect(() => jsonLines({ maxLength: 4 })).toThrow(/^jsonLines: schema must be/);
});

test("a byte-order mark is skipped at the start of the text and of each joined file, but not in a value", async () => {
  expect(await valuesOf(from(["\ufeff1\n", '\ufeff\ufeff"\ufeff"\n', "\ufeff"]).pipe(jsonLines()))).toEqual([
    1,
    "\ufeff",
  ]);
});

test("parse replaces JSON.parse, and the schema gets its result", async () => {
  const parsed = just("9007199254740993\n1.5").pipe(jsonLines(z.bigint(), { parse: BigInt }));
  expect(await outcome(parsed)).toMatchObject({
    values: [9007199254740993n],
    completion: { error: { name: "DecodeError", line: 2, cause: expect.any(SyntaxError) } },
  });
});

test.each([
  ["a schema", z.number()],
  ["an asynchronous function", z.number().parseAsync],
])("with %s, onInvalid takes each bad line and the stream goes on", async (_, schema) => {
  const log = [];
  const onInvalid = (error, text) => log.push(`${error.name} ${error.line} ${text}`);
  for await (const n of just('1\n{\n\n"2"\n3\n[').pipe(jsonLines(schema, { onInvalid }))) log.push(n);
  expect(log.filter(Number.isInteger)).toEqual([1, 3]);
  expect(log.filter((entry) => !Number.isInteger(entry))).toEqual([
    "DecodeError 2 {",
    'DecodeError 4 "2"',
    "DecodeError 6 [",
  ]);
});

test("an exception from onInvalid is a defect", async () => {
  const onInvalid = () => {
    throw "oops";
  };
  expect((await outcome(just("{").pipe(jsonLines(undefined, { onInvalid })))).completion).toEqual({
    kind: "defect",
    cause: "oops",
  });
});

test("straight after lines(), the lines do not run together", async () => {
  expect(await valuesOf(just("1\n2\n").pipe(lines(), jsonLines()))).toEqual([1, 2]);
});
