import { operator, produce } from "@sluice/core";
import { checkInputs, type Inputs, type TuplesWith } from "./inputs";
import { Zip } from "./zip";

/**
 * {@link zip} as a step of `pipe`, with upstream as the first input. It asks as `zip` does.
 *
 * @example
 * ```ts
 * from(["a", "b"])
 *   .pipe(zipWith(range(1, Infinity)))
 *   .sink(([letter, n]) => console.log(letter, n));
 * // logs: a 1, b 2
 * ```
 */
export function zipWith<Ps extends Inputs>(...others: Ps): TuplesWith<Ps> {
  checkInputs("zipWith", others);
  return operator(
    "zipWith",
    (upstream) => produce((downstream) => new Zip(downstream, [upstream, ...others])),
    others,
  );
}
