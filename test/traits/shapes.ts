/** A set of possibilities, as bits. */
export type Bits = number;

export const EMPTY = 1;
export const MANY = 2;
export const LATE = 4;

export const EVERY_TRAIT = 0;
export const SINGLE = LATE;
export const MAYBE = LATE | EMPTY;
export const IMMEDIATE = MANY;
export const ANY = LATE | EMPTY | MANY;

/** All that exist, since what may be empty may also be late. */
export const SHAPES = [EVERY_TRAIT, SINGLE, MAYBE, IMMEDIATE, LATE | MANY, ANY];

export const within = (shape: Bits, allowed: Bits) => (shape & ~allowed) === 0;

/** The shape as TypeScript. */
export function typeOf(shape: Bits): string {
  const names = ['"may be empty"', '"may emit many"', '"may be late"'];
  return names.filter((_, bit) => shape & (1 << bit)).join(" | ") || "never";
}
