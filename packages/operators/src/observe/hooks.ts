import { checkOptionalFunction, type Publisher, refuse, type Shape } from "@sluice/core";

/** An operator whose callbacks read values and failures, and which changes nothing. */
export type Observing<Value, Failure> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<Value, Failure>,
) => Publisher<T, F, S>;

/** Throws unless `hooks` is an object in which each of `names` is a function or missing. */
export function checkHooks<Hooks>(
  caller: string,
  argument: string,
  hooks: Hooks,
  names: readonly (keyof Hooks & string)[],
): void {
  if (typeof hooks !== "object" || hooks === null) refuse(caller, argument, "an object", hooks);
  for (const name of names) checkOptionalFunction(caller, name, hooks[name]);
}
