import { type Completion, checkFunction, type GenericOperator, operator, type Publisher } from "@sluice/core";
import { recomplete } from "./recomplete";

/**
 * Turns a defect from upstream into the failure that `toFailure` makes of its cause. No other operator stops a
 * defect. Since one can follow a value, the result is not a `Single`; add `last()` or `first()` where one value
 * is needed. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * just("{")
 *   .pipe(
 *     map((text) => JSON.parse(text)),
 *     catchDefect(() => "the plug-in crashed"),
 *   )
 *   .sink({ failure: (reason) => console.log(reason) });
 * // logs: the plug-in crashed
 * ```
 */
export function catchDefect<Caught>(
  toFailure: (cause: unknown) => Caught,
): GenericOperator<Caught, "may emit many"> {
  checkFunction("catchDefect", "toFailure", toFailure);
  return operator("catchDefect", <T, F>(upstream: Publisher<T, F>) =>
    recomplete<T, F, F | Caught, never>(
      upstream,
      (end): Completion<F | Caught> =>
        end.kind === "defect" ? { kind: "failure", error: toFailure(end.cause) } : end,
    ),
  );
}
