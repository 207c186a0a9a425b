import { just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { EncodeError, encode } from "./encode";

test("takes a function, or an object whose method needs its `this`", () => {
  expect(probe(just({ a: 1 }).pipe(encode(JSON.stringify))).values).toEqual(['{"a":1}']);
  expect(probe(just("é").pipe(encode(new TextEncoder()))).values).toEqual([Uint8Array.of(0xc3, 0xa9)]);
});

test("fails with an EncodeError that keeps the cause", () => {
  const { completion } = probe(just(1n).pipe(encode(JSON.stringify)));
  expect(completion).toEqual({ kind: "failure", error: expect.any(EncodeError) });
  expect(completion).toMatchObject({
    error: { name: "EncodeError", message: expect.stringContaining("BigInt"), cause: expect.any(TypeError) },
  });
});

test("refuses a bad argument by name", () => {
  expect(() => encode({} as never)).toThrow(
    "encode: encoder must be a function or an object with an encode method, got object",
  );
  expect(() => encode(null as never)).toThrow("got null");
});
