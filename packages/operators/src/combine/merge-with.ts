import { type FailureOf, type OutputOf, operator, type Publisher, produce, type Shape } from "@sluice/core";
import { type AllMay, checkInputs, type Inputs } from "./inputs";
import { Merge } from "./merge";

/**
 * {@link merge} as a step of `pipe`, with upstream as the first input. It asks as `merge` does.
 *
 * @example
 * ```ts
 * just(1).pipe(mergeWith(just("two"))).sink(console.log);
 * // logs: 1, two
 * ```
 */
export function mergeWith<Ps extends Inputs>(
  ...others: Ps
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<
  T | OutputOf<Ps[number]>,
  F | FailureOf<Ps[number]>,
  "may emit many" | Extract<S, AllMay<Ps, "may be empty" | "may be late">>
> {
  checkInputs("mergeWith", others);
  return operator(
    "mergeWith",
    (upstream) => produce((downstream) => new Merge(downstream, [upstream, ...others])),
    others,
  );
}
