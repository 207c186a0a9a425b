import type { Publisher, Shape } from "@sluice/core";
import type { NeedsMaybe } from "../types";
import { refuseHandlers } from "./check-options";

const USE_SINK = "To hear the outcome, use sink({ value, failure, finished }).";

type NeedsNoFailure<Failure> = [Failure] extends [never]
  ? unknown
  : "This stream can fail. Handle the failure before this step, or use fireAndForgetIgnoringFailure().";

/**
 * The last step of a `pipe`: runs a `Single` or `Maybe` that cannot fail to its end, with no way to cancel it, and
 * ignores the value. A defect goes to the defect handler.
 *
 * @example
 * ```ts
 * single<void>((resolve) => {
 *   console.log("saved");
 *   resolve();
 * }).pipe(fireAndForget());
 * // logs: saved
 * ```
 */
export function fireAndForget(): <F, S extends Shape>(
  upstream: Publisher<unknown, F, S> & NeedsMaybe<S> & NeedsNoFailure<F>,
) => void;
export function fireAndForget(handlers?: unknown): (upstream: Publisher<unknown, unknown>) => void {
  refuseHandlers("fireAndForget", handlers, USE_SINK);
  // A sink without a failure handler reports a failure that the types ruled out.
  return (upstream) => void (upstream as Publisher<unknown>).sink();
}

/**
 * Like {@link fireAndForget}, for a stream that can fail. The failure is ignored; a defect is not.
 *
 * @example
 * ```ts
 * declare const sendAnalytics: Single<void, Error>;
 * sendAnalytics.pipe(fireAndForgetIgnoringFailure());
 * ```
 */
export function fireAndForgetIgnoringFailure(): <S extends Shape>(
  upstream: Publisher<unknown, unknown, S> & NeedsMaybe<S>,
) => void;
export function fireAndForgetIgnoringFailure(
  handlers?: unknown,
): (upstream: Publisher<unknown, unknown>) => void {
  refuseHandlers("fireAndForgetIgnoringFailure", handlers, USE_SINK);
  return (upstream) => void upstream.sink({ failure() {} });
}
