import { refuse } from "../checks/checks";
import type { Result } from "../protocol";
import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";
import { fail } from "./fail";
import { just } from "./just";

/**
 * Is `just` for a success and `fail` for a failure.
 *
 * @example
 * ```ts
 * fromResult({ kind: "success", value: 1 }).sink(console.log);
 * // logs: 1
 * ```
 */
export function fromResult<Output = never, Failure = never>(
  result: Result<Output, Failure>,
): Publisher<Output, Failure, never> {
  const kind = result?.kind;
  if (kind === "success") return named("fromResult", just(result.value));
  if (kind === "failure") return named("fromResult", fail(result.error));
  return refuse("fromResult", "result.kind", '"success" or "failure"', kind);
}
