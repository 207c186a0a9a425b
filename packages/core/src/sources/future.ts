import { checkFunction } from "../blocks/checks";
import { defect, discardCompletion } from "../blocks/defect";
import { type Completion, finished } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Hub } from "../subjects/hub";

/**
 * Runs `work` now and once, and gives its first result to every subscriber, present or future. Cancelling leaves
 * the work running. An exception from `work`, also from an async one, is a defect.
 *
 * @example
 * ```ts
 * const answer = future<number>((resolve) => setTimeout(() => resolve(42), 10));
 * answer.sink(console.log);
 * answer.sink(console.log);
 * // logs: 42, 42
 * ```
 */
export function future<Output, Failure = never>(
  work: (resolve: (value: Output) => void, reject: (error: Failure) => void) => void,
): Publisher<Output, Failure, "may be late"> {
  checkFunction("future", "work", work);
  const hub = new Hub<Output, Failure>("Future");
  const result: Output[] = [];
  let settled = false;
  let taken = false;

  const settle = (completion: Completion<Failure>, ...value: Output[]) => {
    if (settled) return discardCompletion(completion);
    settled = true;
    result.push(...value);
    hub.complete(completion, ...value);
  };

  const crash = (cause: unknown) => {
    const completion = defect(cause);
    taken = hub.size > 0;
    settle(completion);
    // The defect is reported unless someone is subscribed, or the caller goes on to do so.
    queueMicrotask(() => taken || discardCompletion(completion));
  };

  try {
    const returned: unknown = work(
      (value) => settle(finished, value),
      (error) => settle({ kind: "failure", error }),
    );
    if (returned instanceof Promise) returned.catch(crash);
  } catch (cause) {
    crash(cause);
  }

  return new Source((downstream) => {
    taken = true;
    hub.add(downstream, result);
  });
}
