import { just, operator, type Publisher, type Result, type Shape } from "@sluice/core";
import { map } from "../transform/map";
import { recover } from "./recover";

/**
 * Emits each value as a success, and a failure as a last value, which waits for demand. A defect passes. Asks
 * upstream for what downstream asks.
 *
 * @example
 * ```ts
 * fail("offline")
 *   .pipe(mapToResult())
 *   .sink((result) => console.log(result.kind));
 * // logs: failure
 * ```
 */
export function mapToResult(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<Result<T, F>, never, S> {
  const toSuccess = map((value: unknown) => ({ kind: "success", value }));
  return operator("mapToResult", (upstream) =>
    recover("mapToResult", toSuccess(upstream), (error) => just({ kind: "failure", error })),
  );
}
