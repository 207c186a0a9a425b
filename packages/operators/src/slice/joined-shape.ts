import type { Shape } from "@sluice/core";

/** The shape of one publisher followed by another: as late as the first, and empty only if both may be. */
export type JoinedShape<First extends Shape, Second extends Shape> =
  "may emit many" | (First & "may be late") | (First & Second & "may be empty");
