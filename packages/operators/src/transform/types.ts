import type { Publisher, Shape } from "@sluice/core";

/**
 * An operator whose callback reads `Value`s and which passes some of them on. Upstream's own type is kept, also
 * when the callback takes a wider one, as `console.log` and `Object.is` do.
 */
export type Inspecting<Value, AddedFailure = never, AddedShape extends Shape = never> = <
  T,
  F,
  S extends Shape,
>(
  upstream: Publisher<T, F, S> & Publisher<Value, unknown>,
) => Publisher<T, F | AddedFailure, S | AddedShape>;

/** Any value. As a constraint it keeps a literal's type, so a default of `"idle"` does not widen to `string`. */
export type Literal = string | number | bigint | boolean | NonNullable<unknown> | null | undefined | void;
