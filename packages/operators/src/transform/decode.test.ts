import { setImmediate, setTimeout } from "node:timers/promises";
import { finished, from, just, range, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { count } from "../reduce/count";
import { decode } from "./decode";
import { DecodeError } from "./decode-error";

const zodUser = z.object({ user: z.object({ tags: z.array(z.string()) }) });
const valibotUser = v.object({ user: v.object({ tags: v.array(v.string()) }) });

/** An asynchronous schema whose verdicts the test gives. */
function manualSchema() {
  const pending: (() => void)[] = [];
  const validate = (value: unknown) =>
    new Promise<{ value: unknown }>((resolve) => pending.push(() => resolve({ value })));
  const accept = async () => {
    pending.shift()?.();
    await setImmediate();
  };
  return { schema: { "~standard": { validate } }, pending, accept };
}

test.each([
  ["a Zod schema", decode(zodUser)],
  ["a Valibot schema", decode(valibotUser)],
  ["Zod's parse", decode(zodUser.parse)],
  ["Valibot's parser", decode(v.parser(valibotUser))],
])("%s gives its output, then an error that names the path", (_, operator) => {
  const result = probe(
    from([{ user: { tags: ["a"] }, extra: 1 }, { user: { tags: ["a", 2, 3] } }, {}]).pipe(operator),
  );
  expect(result.values).toEqual([{ user: { tags: ["a"] } }]);
  expect(result.completion).toEqual({ kind: "failure", error: expect.any(DecodeError) });
  expect(result.completion).toMatchObject({
    error: {
      path: "user.tags[1]",
      message: expect.stringMatching(/at user\.tags\[1\]: .*string.*1 more/),
      issues: { length: 2 },
    },
  });
});

const slowly = async (n: number) => {
  await setTimeout(6 - n * 2);
  return n < 3;
};

test.each([
  ["Zod", decode(z.number().refine(slowly, "too big"))],
  ["Valibot", decode(v.pipeAsync(v.number(), v.checkAsync(slowly, "too big")))],
])("asynchronous validation by %s keeps the order", async (_, operator) => {
  const result = probe(range(0, Infinity).pipe(operator));
  await vi.waitUntil(() => result.completion, { interval: 5, timeout: 30_000 });
  expect(result.values).toEqual([0, 1, 2]);
  expect(result.completion).toMatchObject({
    kind: "failure",
    error: { message: "Could not decode the value: too big" },
  });
});

test("validates one value at a time, and only on demand", async () => {
  const { schema, pending, accept } = manualSchema();
  const result = probe(range(0, Infinity).pipe(decode(schema)), { demand: 0 });
  expect(pending).toHaveLength(0);
  result.request(1);
  result.request(1);
  expect(pending).toHaveLength(1);
  await accept();
  await accept();
  expect(result.values).toEqual([0, 1]);
  expect(pending).toHaveLength(0);
});

test("an ending waits for the value being validated, and needs no demand", async () => {
  for (const ending of [finished, { kind: "failure", error: "cut" } as const]) {
    const { schema, accept } = manualSchema();
    const result = probe(record([1], ending).pipe(decode(schema)), { demand: 1 });
    expect(result.completion).toBeUndefined();
    await accept();
    expect([result.values, result.completion]).toEqual([[1], ending]);
  }
});

test("a verdict that comes after a cancellation is ignored", async () => {
  const { schema, pending, accept } = manualSchema();
  const result = probe(range(0, 3).pipe(decode(schema)));
  result.cancel();
  await accept();
  expect([result.values, result.completion, pending]).toEqual([[], undefined, []]);
});

test("a synchronous schema takes a long stream in constant stack", () => {
  expect(probe(range(0, 50_000).pipe(decode(v.number()), count())).values).toEqual([50_000]);
});

test("a schema that can be called is used as a schema", () => {
  const schema = Object.assign(() => "called", { "~standard": { validate: () => ({ value: "validated" }) } });
  expect(probe(just(1).pipe(decode(schema))).values).toEqual(["validated"]);
});

test("what a function or a schema throws or rejects with is the cause", async () => {
  const parse = (text: string): unknown => JSON.parse(text);
  const operators = [
    decode(parse),
    decode(v.pipe(v.string(), v.transform(parse))),
    decode(
      v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => parse(text)),
      ),
    ),
  ];
  for (const operator of operators) {
    const result = probe(just("{").pipe(operator));
    await setImmediate();
    expect(result.completion).toMatchObject({
      kind: "failure",
      error: { name: "DecodeError", cause: expect.any(SyntaxError) },
    });
  }
});

test("refuses a bad argument by name", () => {
  expect(() => decode({} as never)).toThrow(
    "decode: decoder must be a Standard Schema or a function, got object",
  );
  expect(() => decode(undefined as never)).toThrow("got undefined");
});
