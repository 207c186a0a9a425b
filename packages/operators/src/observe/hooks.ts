import { checkOptionalFunction, type Publisher, refuse, type Shape } from "@sluice/core";
import { checkNames } from "../flow/check-names";

/** An operator whose callbacks read values and failures, and which changes nothing. */
export type Observing<Value, Failure> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<Value, Failure>,
) => Publisher<T, F, S>;

/** What Combine, RxJS and `sink` call each hook. */
const OTHER_NAMES = {
  subscription: ["receiveSubscription", "subscribe"],
  request: ["receiveRequest"],
  value: ["receiveOutput", "receiveValue", "receive", "output", "next"],
  completion: ["receiveCompletion", "complete", "error", "finalize", "finished", "failure", "defect"],
  cancel: ["receiveCancel", "unsubscribe"],
};

/** Throws unless `hooks` is an object in which each of `names` is a function or missing, and none has a wrong name. */
export function checkHooks<Hooks>(
  caller: string,
  argument: string,
  hooks: Hooks,
  names: readonly (keyof Hooks & keyof typeof OTHER_NAMES)[],
): void {
  if (typeof hooks !== "object" || hooks === null) refuse(caller, argument, "an object", hooks);
  for (const name of names) {
    checkOptionalFunction(caller, name, hooks[name]);
    // An object of hooks may keep data of its own under any name.
    const wrong = OTHER_NAMES[name].filter((other) => typeof hooks[other as keyof Hooks] === "function");
    checkNames(caller, hooks, { [name]: wrong });
  }
}
