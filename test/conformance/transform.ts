import {
  decode,
  encode,
  enumerate,
  map,
  pairwise,
  replaceNil,
  scan,
  sliding,
  tryMap,
  tryScan,
} from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";
import * as v from "valibot";

function belowThree(n: number): number {
  if (n >= 3) throw new RangeError("too big");
  return n;
}

export const cases = {
  map: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(map(callback((n: number) => n * 2))), {
      values: [2, 4, 6, 8, 10],
    }),
  tryMap: () =>
    verifyOperator((upstream, { tryCallback }) => upstream.pipe(tryMap(tryCallback((n: number) => n * 2))), {
      values: [2, 4, 6, 8, 10],
    }),
  "tryMap: toFailure": () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(tryMap(belowThree, callback(String))), {
      values: [1, 2],
      ending: "failure",
    }),
  scan: () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(
          scan(
            0,
            callback((sum: number, n: number) => sum + n),
          ),
        ),
      { values: [1, 3, 6, 10, 15] },
    ),
  tryScan: () =>
    verifyOperator(
      (upstream, { tryCallback }) =>
        upstream.pipe(
          tryScan(
            0,
            tryCallback((sum: number, n: number) => sum + n),
          ),
        ),
      { values: [1, 3, 6, 10, 15] },
    ),
  replaceNil: () =>
    verifyOperator((upstream) => upstream.pipe(replaceNil(0)), {
      input: [1, null, undefined],
      values: [1, 0, 0],
    }),
  pairwise: () =>
    verifyOperator((upstream) => upstream.pipe(pairwise()), {
      input: [1, 2, 3],
      values: [
        [1, 2],
        [2, 3],
      ],
    }),
  enumerate: () =>
    verifyOperator((upstream) => upstream.pipe(enumerate()), {
      input: [7, 8],
      values: [
        [0, 7],
        [1, 8],
      ],
    }),
  encode: () =>
    verifyOperator((upstream, { tryCallback }) => upstream.pipe(encode(tryCallback(String))), {
      input: [1, 2],
      values: ["1", "2"],
    }),
  "decode: a function": () =>
    verifyOperator((upstream, { tryCallback }) => upstream.pipe(decode(tryCallback(Number))), {
      input: ["1", "2"],
      values: [1, 2],
    }),
  "decode: a schema": () =>
    verifyOperator(
      (upstream, { tryCallback }) =>
        upstream.pipe(decode({ "~standard": { validate: tryCallback((value: unknown) => ({ value })) } })),
      { values: [1, 2, 3, 4, 5] },
    ),
  "decode: a refused value": () =>
    verifyOperator((upstream) => upstream.pipe(decode(v.pipe(v.number(), v.maxValue(3)))), {
      values: [1, 2, 3],
      ending: "failure",
    }),
  "decode: an asynchronous schema": () =>
    verifyOperator(
      (upstream) =>
        upstream.pipe(
          decode(
            v.pipeAsync(
              v.number(),
              v.checkAsync(async (n) => n < 4),
            ),
          ),
        ),
      { values: [1, 2, 3], ending: "failure" },
    ),
  "decode: a schema that is asynchronous for some values": () =>
    verifyOperator(
      (upstream) =>
        upstream.pipe(
          decode({
            "~standard": {
              validate: (value) => (value === 2 || value === 5 ? Promise.resolve({ value }) : { value }),
            },
          }),
        ),
      { values: [1, 2, 3, 4, 5] },
    ),
  sliding: () =>
    verifyOperator((upstream) => upstream.pipe(sliding(3, { step: 2 })), {
      values: [
        [1, 2, 3],
        [3, 4, 5],
      ],
    }),
};

export const notPublishers = ["DecodeError", "EncodeError"];
