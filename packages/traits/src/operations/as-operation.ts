import {
  callSite,
  operator,
  type Publisher,
  produce,
  refuse,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { atMostOne } from "../check/at-most-one";
import type { NeedsMaybe } from "../types";
import { Job, Watcher } from "./job";
import { type OperationOptions, priorityOf } from "./operation";
import type { OperationQueue } from "./operation-queue";

/** A watcher that owns its job. */
class AsOperation<Output, Failure> extends Watcher<Output, Failure> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    job: Job<Output, Failure>,
    private readonly queue: OperationQueue,
  ) {
    super(downstream, job);
  }

  protected override pull(): void {
    const { job, queue } = this;
    if (job.state === "waiting" && job.slots === undefined) this.inContext(() => queue.add(job));
  }

  protected override release(): void {
    super.release();
    this.job.cancel();
  }
}

/**
 * Runs a `Single` or `Maybe` on `queue`. Each subscriber adds a new operation at its first demand, and cancels it
 * by cancelling. If the queue cancels it, the subscriber gets an `OperationCancelledError` defect. Asks upstream
 * for its value when the operation starts.
 *
 * @example
 * ```ts
 * declare function write(line: string): Single<void, Error>;
 *
 * const writes = new OperationQueue({ concurrency: 1 });
 * const writeInTurn = (line: string): Single<void, Error> => write(line).pipe(asOperation(writes));
 * ```
 */
export function asOperation(
  queue: OperationQueue,
  options: OperationOptions = {},
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & NeedsMaybe<S>,
) => Publisher<T, F, S | "may be late"> {
  if (typeof queue?.cancelAll !== "function") refuse("asOperation", "queue", "an OperationQueue", queue);
  const priority = priorityOf("asOperation", options);
  const blame = callSite(asOperation);
  return operator("asOperation", <T, F>(upstream: Publisher<T, F>) => {
    const work = atMostOne(upstream, { caller: "asOperation", trait: "Maybe", blame });
    return produce<T, F, "may be late">(
      (downstream) => new AsOperation(downstream, new Job(work, priority), queue),
    );
  });
}
