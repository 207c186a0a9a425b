import { just, type Publisher } from "@sluice/core";
import { combineLatest } from "@sluice/operators";
import { zipSingle } from "@sluice/traits";
import { expectTypeOf } from "vitest";

interface Inputs {
  readonly n: Publisher<number, "n", "may be late">;
  text: Publisher<string, "text", never>;
}
declare const inputs: Inputs;
declare const stream: Publisher<number>;
declare const byName: Record<string, Publisher<number, never, never>>;
type Joined = Publisher<{ n: number; text: string }, "n" | "text", "may be late">;

expectTypeOf(combineLatest(inputs)).toEqualTypeOf<Joined>();
expectTypeOf(zipSingle(inputs, { concurrency: 1 })).toEqualTypeOf<Joined>();
// It may have no keys.
expectTypeOf(combineLatest(byName)).toEqualTypeOf<
  Publisher<{ [key: string]: number }, never, "may be empty" | "may be late">
>();

// @ts-expect-error an array is spread
combineLatest([just(1)]);
// @ts-expect-error each field is a publisher
combineLatest({ n: 1 });
// @ts-expect-error each field is a Single
zipSingle({ stream });
