import { atOneMoment, type Cancellable, type RunningStage } from "@sluice/core";
import { type Cause, findCauses } from "./causes";
import { rootsOf } from "./stages";
import { chainOf, plural, printable, sentence, stepsTo } from "./words";

const MOST_OTHERS = 2;

export const ENDED = "Nothing is running: it has ended, or holds no subscription.";

/** The lines of an explanation, from the pipeline down to the first of `causes`. */
export function explanation([cause, ...others]: readonly Cause[], subscriptions = 1): string {
  if (!cause) return ENDED;
  const root = cause.path()[0]?.stage as RunningStage;
  const untold = others.length - MOST_OTHERS;
  return [
    ...(subscriptions > 1 ? [`${plural(subscriptions, "subscription")} are running. Among them:`] : []),
    chainOf(root),
    ...stepsTo(cause).map((step) => `  ${step}`),
    ...others.slice(0, MOST_OTHERS).map((other) => `  Also, ${sentence(other)}`),
    ...(untold > 0 ? [`  There ${untold === 1 ? "is" : "are"} ${plural(untold, "other wait")}.`] : []),
    `Reason: ${sentence(cause)}`,
  ]
    .map(printable)
    .join("\n");
}

/**
 * Says in a few lines why a pipeline does not move. The last line names the stage that holds it up, and the reason.
 * It takes what `sink` returned, a subscription, a connection, a bag or a trace, changes nothing and shows no values.
 *
 * @example
 * ```ts
 * const subscription = range(0, 100)
 *   .pipe(mapAsync(() => new Promise(() => {}), { concurrency: 8 }))
 *   .sink({ failure() {} });
 * console.log(explain(subscription));
 * // logs:
 * // range → mapAsync → sink
 * //   sink has asked for everything.
 * // Reason: mapAsync waits for 8 calls that have not returned.
 * ```
 */
export function explain(cancellable: Cancellable): string {
  const roots = rootsOf("explain", cancellable);
  return atOneMoment(() => explanation(findCauses(roots), roots.length));
}
