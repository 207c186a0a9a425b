import type { Publisher } from "../publisher/publisher";
import { valueless } from "./empty";

/**
 * Fails at once with `error`, without waiting for demand. It has every trait.
 *
 * @example
 * ```ts
 * fail(new Error("offline")).sink({ failure: (error) => console.log(error.message) });
 * // logs: offline
 * ```
 */
export function fail<Failure>(error: Failure): Publisher<never, Failure, never> {
  return valueless("fail", { kind: "failure", error });
}
