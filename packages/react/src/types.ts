import type { Publisher } from "@sluice/core";

// The compiler prints the sentence of a type that does not fit.

/** In front of `&`, explains why a publisher that can fail is refused. */
export type CannotFail = Publisher<
  unknown,
  "This stream can fail, and the hook has no failure handler. Add replaceError(), catchError() or mapToResult(), or use useSingle()."
>;

/** Only this comparison tells a `readonly` property from another. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Lets a state through unless its `value` is read-only. Inferring from the members also sees through a type parameter. */
export type Settable<State> = { [Key in keyof State]: State[Key] } & (Identical<
  { [Key in keyof State as Key & "value"]: 0 },
  { readonly value: 0 }
> extends true
  ? "This value is read-only, so it cannot be bound. Read it with usePublisher()."
  : unknown);
