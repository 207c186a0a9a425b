import type { Publisher } from "@sluice/core";
import { range } from "@sluice/core";
import { ManualSource, marbles, probe, verifyOperator, verifyPublisher } from "@sluice/testing";
import { expectTypeOf } from "vitest";

expectTypeOf(probe(new ManualSource<string, Error>()).values).toEqualTypeOf<string[]>();

// @ts-expect-error It would take a number.
new ManualSource<string>() satisfies ManualSource<string | number>;
// @ts-expect-error It would take a failure.
new ManualSource<string>() satisfies ManualSource<string, Error>;

marbles(({ cold, expectMarbles }) => {
  expectTypeOf(cold("-a|")).toEqualTypeOf<Publisher<string, never>>();
  expectTypeOf(cold("-a#", { a: 1 }, new Error())).toEqualTypeOf<Publisher<number, Error>>();
  // @ts-expect-error The values are numbers.
  expectMarbles(range(0, 1), { output: "a", values: { a: "0" } });
});

// @ts-expect-error The values are numbers.
void verifyPublisher(() => range(0, 1), { values: ["0"] });

void verifyOperator(
  (upstream) => {
    expectTypeOf(upstream).toEqualTypeOf<Publisher<string, Error, "may be late">>();
    return upstream;
  },
  { input: ["a"], upstream: "single" },
);
