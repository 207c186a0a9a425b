import { callSite, type Publisher, type Shape } from "@sluice/core";
import { atMostOne } from "../check/at-most-one";
import type { NeedsSingle } from "../types";
import { Job } from "./job";
import { type Operation, type OperationOptions, priorityOf } from "./operation";

/**
 * The last step of a `pipe`: wraps a `Single` in an operation, which subscribes when a queue starts it. A defect
 * that no subscriber of the operation takes goes to the defect handler.
 *
 * @example
 * ```ts
 * const download = just("report").pipe(makeOperation());
 * const announce = deferred(() => just(console.log(download.result?.kind))).pipe(makeOperation());
 * announce.addDependency(download);
 *
 * const queue = new OperationQueue({ concurrency: 4 });
 * queue.add(announce);
 * queue.add(download);
 * // logs: success
 * ```
 */
export function makeOperation(
  options: OperationOptions = {},
): <T, F, S extends Shape>(upstream: Publisher<T, F, S> & NeedsSingle<S>) => Operation<T, F> {
  const priority = priorityOf("makeOperation", options);
  const blame = callSite(makeOperation);
  return (upstream) =>
    new Job(atMostOne(upstream, { caller: "makeOperation", trait: "Single", blame }), priority);
}
