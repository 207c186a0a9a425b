import { buffer } from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

const values = [1, 2, 3, 4, 5];

export const cases = {
  buffer: () => verifyOperator((upstream) => upstream.pipe(buffer({ size: 2 })), { values }),
  "buffer: of size 0": () => verifyOperator((upstream) => upstream.pipe(buffer({ size: 0 })), { values }),
  "buffer: dropOldest": () =>
    verifyOperator((upstream) => upstream.pipe(buffer({ size: 2, whenFull: "dropOldest" })), {
      values,
      drops: true,
    }),
  "buffer: dropNewest": () =>
    verifyOperator((upstream) => upstream.pipe(buffer({ size: 2, whenFull: "dropNewest" })), {
      values,
      drops: true,
    }),
  "buffer: with an error of its own": () =>
    verifyOperator((upstream) => upstream.pipe(buffer({ size: 2, whenFull: "error", error: "full" })), {
      values: [1, 2, 3, 4, 5],
      compare: "nothing",
      greedy: true,
    }),
};
