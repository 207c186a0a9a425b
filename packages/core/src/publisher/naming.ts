import { checkFunction, checkPublisher, refuse } from "../checks/checks";
import { locate, makeLabel } from "../graph/label";
import type { Publisher } from "./publisher";

function checkName(caller: string, name: string): void {
  if (typeof name !== "string") refuse(caller, "name", "a string", name);
}

/**
 * Gives a source the name that logs and the inspector show, and returns it. `inputs` are the publishers that it is
 * made of.
 *
 * @example
 * ```ts
 * const prices = named("prices", new PassthroughSubject<number>());
 * console.log(prices.pipe(map(Math.round)));
 * // logs: Publisher(prices → map)
 * ```
 */
export function named<P extends Publisher<unknown, unknown>>(
  name: string,
  publisher: P,
  inputs?: readonly Publisher<unknown, unknown>[],
): P {
  checkName("named", name);
  checkPublisher("named", "publisher", publisher);
  publisher._stageLabel = makeLabel(name, undefined, inputs);
  return publisher;
}

/**
 * Gives a step of `pipe` the name that logs and the inspector show. `others` are its inputs beside upstream.
 *
 * @example
 * ```ts
 * const doubled = (): Operator<number> => operator("doubled", (upstream) => upstream.pipe(map((n) => n * 2)));
 * console.log(range(0, 3).pipe(doubled()));
 * // logs: Publisher(range → doubled)
 * ```
 */
export function operator<Step extends (upstream: never) => Publisher<unknown, unknown>>(
  name: string,
  step: Step,
  others?: readonly Publisher<unknown, unknown>[],
): Step {
  checkName("operator", name);
  checkFunction("operator", "step", step);
  // Here, and not when it is applied, which for all the steps of one `pipe` is the same line.
  const site = locate();
  return ((upstream: Publisher<unknown, unknown>) => {
    checkPublisher(name, "upstream", upstream);
    const result = step(upstream as never);
    if (result !== upstream) result._stageLabel = { name, upstream, inputs: others, site };
    return result;
  }) as unknown as Step;
}
