import { Producer, produce } from "../blocks/producer";
import { checkFunction } from "../checks/checks";
import { defect, discardCompletion } from "../defects/defect";
import { captureContext } from "../host/context";
import { type Completion, finished, type Subscriber } from "../protocol";
import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";

interface Outcome<Output, Failure> {
  readonly values: Output[];
  readonly completion: Completion<Failure>;
}

/** What the subscribers of one future share. */
interface Shared<Output, Failure> {
  outcome?: Outcome<Output, Failure>;
  readonly waiting: Set<Future<Output, Failure>>;
}

/** One subscriber of a future. Like a callback of a promise, it hears the outcome in its own async context. */
class Future<Output, Failure> extends Producer<Output, Failure> {
  readonly description = "Future";
  private readonly inContext = captureContext();

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly shared: Shared<Output, Failure>,
  ) {
    super(downstream);
  }

  report({ values, completion }: Outcome<Output, Failure>): void {
    this.inContext(() => {
      for (const value of values) this.outlet.send(value);
      this.outlet.complete(completion);
    });
  }

  protected override begin(): void {
    const { outcome, waiting } = this.shared;
    if (outcome) this.report(outcome);
    else waiting.add(this);
  }

  protected override release(): void {
    this.shared.waiting.delete(this);
  }

  protected override reportStatus() {
    return { waitingFor: this.shared.outcome ? undefined : "its work to give a result" };
  }
}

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
  const shared: Shared<Output, Failure> = { waiting: new Set() };
  let taken = false;

  const settle = (completion: Completion<Failure>, ...values: Output[]) => {
    if (shared.outcome) return discardCompletion(completion);
    shared.outcome = { values, completion };
    for (const subscriber of shared.waiting) subscriber.report(shared.outcome);
  };

  const crash = (cause: unknown) => {
    const completion = defect(cause);
    taken = shared.waiting.size > 0;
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

  return named(
    "future",
    produce((downstream) => {
      taken = true;
      return new Future(downstream, shared);
    }),
  );
}
