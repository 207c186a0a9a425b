import type { Shape } from "@sluice/core";

/** The possibilities that a count of 0 adds: none if `Count` is a literal above 0. */
export type UnlessPositive<
  Count extends number,
  Added extends Shape,
> = `${Count}` extends `${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}` ? never : Added;
