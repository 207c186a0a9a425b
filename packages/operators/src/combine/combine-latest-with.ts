import { operator, produce } from "@sluice/core";
import { CombineLatest } from "./combine-latest";
import { checkInputs, type Inputs, type TuplesWith } from "./inputs";

/**
 * {@link combineLatest} as a step of `pipe`, with upstream as the first input. It asks as `combineLatest` does.
 *
 * @example
 * ```ts
 * just("page")
 *   .pipe(combineLatestWith(range(1, 3)))
 *   .sink(([label, n]) => console.log(label, n));
 * // logs: page 1, page 2
 * ```
 */
export function combineLatestWith<Ps extends Inputs>(...others: Ps): TuplesWith<Ps> {
  checkInputs("combineLatestWith", others);
  return operator(
    "combineLatestWith",
    (upstream) => produce((downstream) => new CombineLatest(downstream, [upstream, ...others])),
    others,
  );
}
