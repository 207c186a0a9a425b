// The compiler prints the sentence of a type that does not fit.

/** In front of `&`, gives the compiler `Advice` to print for a publisher that can fail. */
export interface CannotFail<Advice extends string> {
  readonly "~types": { readonly failure: Advice };
}

/** Only this comparison tells a `readonly` property from another. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The members of `Target` that `Key` names, with their modifiers and nothing else. */
type Named<Target, Key> = { [Each in keyof Target as Each extends Key ? "named" : never]: 0 };

/** Lets an object through unless `Key` is read-only. Inferring `Target` from the members also sees through `this`. */
export type Writable<Target, Key> = { [Each in keyof Target]?: unknown } & (Identical<
  Required<Named<Target, Key>>,
  { readonly named: 0 }
> extends true
  ? "This property is read-only, so assign cannot write to it."
  : unknown);
