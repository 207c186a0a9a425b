import type { Publisher } from "@sluice/core";
import { buffer } from "@sluice/operators";
import { expectTypeOf } from "vitest";

declare const now: Publisher<string, "io", never>;
declare const size: number;

expectTypeOf(now.pipe(buffer({ size }))).toEqualTypeOf(now);
expectTypeOf(now.pipe(buffer({ size: 16, whenFull: "dropOldest" }))).toEqualTypeOf(now);
// A size of 0 can drop the only value.
expectTypeOf(now.pipe(buffer({ size, whenFull: "dropNewest" }))).toEqualTypeOf<
  Publisher<string, "io", "may be empty" | "may be late">
>();
// @ts-expect-error the size is required
buffer({ whenFull: "dropOldest" });
