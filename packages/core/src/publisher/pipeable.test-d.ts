import type { Publisher } from "@sluice/core";
import { map } from "@sluice/operators";
import { expectTypeOf } from "vitest";

declare const source: Publisher<number, Error, "may be late">;

const thirty = source.pipe(
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
);
expectTypeOf(thirty).toEqualTypeOf<Publisher<number, Error, "may be late">>();

source.pipe(
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  map((n) => n.toFixed()),
  map((text) => text.length),
  // @ts-expect-error: this step is given a number
  map((n) => String(n.length)),
  map((text) => text.length),
);

const toText = map((n: number) => n.toFixed());
const toLength = map((text: string) => text.length);
// biome-ignore format: several steps a line
source.pipe(
  toText, toLength, toText, toLength, toText, toLength, toText, toLength, toText, toLength,
  toText, toLength, toText, toLength, toText, toLength, toText, toLength, toText, toLength,
  toText, toLength, toText, toLength, toText, toLength, toText, toLength, toText,
  // @ts-expect-error: the 30th step takes numbers and is given text
  toText,
);

// The last step may return anything.
expectTypeOf(source.pipe(toText, () => "done" as const)).toEqualTypeOf<"done">();
