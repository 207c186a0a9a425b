import { checkOptions, refuse } from "@sluice/core";

/** What `sink`, Combine and RxJS call their handlers. Given as options, they would never be called. */
const HANDLERS =
  /^(value|failure|finished|next|error|complete|receive[A-Z]\w*|on(Success|Failure|Error|Complete))$/;

/** Throws a `TypeError` if `object` has a handler. `instead` says where the outcome goes. */
export function refuseHandlers(caller: string, object: unknown, instead: string): void {
  if (typeof object !== "object" || object === null) return;
  for (const key in object) {
    if (HANDLERS.test(key) && typeof object[key as never] === "function") {
      throw new TypeError(`${caller}: there is no \`${key}\` handler. ${instead}`);
    }
  }
}

/** Throws a `TypeError` unless `options` is an object with no handlers, whose `signal` is one if it is there. */
export function checkConsumerOptions(
  caller: string,
  options: { signal?: AbortSignal | undefined },
  instead: string,
): void {
  checkOptions(caller, options);
  refuseHandlers(caller, options, instead);
  const { signal } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    refuse(caller, "signal", "an AbortSignal", signal);
  }
}
