import type { Publisher } from "./publisher";

/**
 * Gives a source the name that logs and the inspector show. `inputs` are the publishers that it is made of.
 *
 * @example
 * ```ts
 * const digits = () => named("digits", range(0, 10));
 * ```
 */
export function named<P extends Publisher<unknown, unknown>>(
  _name: string,
  publisher: P,
  _inputs?: readonly Publisher<unknown, unknown>[],
): P {
  return publisher;
}

/**
 * Gives a step of `pipe` the name that logs and the inspector show. `others` are its inputs beside upstream.
 *
 * @example
 * ```ts
 * const doubled = (): Operator<number> => operator("doubled", (upstream) => upstream.pipe(map((n) => n * 2)));
 * ```
 */
export function operator<Step extends (upstream: never) => Publisher<unknown, unknown>>(
  _name: string,
  step: Step,
  _others?: readonly Publisher<unknown, unknown>[],
): Step {
  return step;
}
