import { Producer, produce } from "../blocks/producer";
import { checkFunction, checkOptionalFunction } from "../checks/checks";
import { finished, type Subscriber } from "../protocol";
import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";
import { failWith, type ToFailure } from "./fail-with";

class FromPromise<Output, Failure> extends Producer<Output, Failure> {
  private started = false;
  /** Set while the promise is pending. */
  private controller: AbortController | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly work: (signal: AbortSignal) => PromiseLike<Output>,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (this.started) return;
    this.started = true;
    void this.run();
  }

  private async run(): Promise<void> {
    const { work, outlet } = this;
    this.controller = new AbortController();
    try {
      const value = await work(this.controller.signal);
      this.controller = undefined;
      outlet.send(value);
      outlet.complete(finished);
    } catch (reason) {
      this.controller = undefined;
      failWith(outlet, reason, this.toFailure);
    }
  }

  protected override reportStatus() {
    return { waitingFor: this.controller && "a promise that has not settled" };
  }

  protected override release(): void {
    this.controller?.abort();
  }
}

/**
 * Calls `work` for each subscriber, at its first demand, and emits what the promise gives. Cancelling aborts the
 * signal; a promise that has settled never does. A rejection, or an exception from `work`, is the failure: of type
 * `unknown`, or whatever `toFailure` makes of it.
 *
 * @example
 * ```ts
 * fromPromise(async () => "loaded", String).sink({ value: console.log, failure: console.error });
 * // logs: loaded
 * ```
 */
export function fromPromise<Output>(
  work: (signal: AbortSignal) => PromiseLike<Output>,
): Publisher<Output, unknown, "may be late">;
export function fromPromise<Output, Failure>(
  work: (signal: AbortSignal) => PromiseLike<Output>,
  toFailure: (reason: unknown) => Failure,
): Publisher<Output, Failure, "may be late">;
export function fromPromise<Output, Failure>(
  work: (signal: AbortSignal) => PromiseLike<Output>,
  toFailure?: ToFailure<Failure>,
): Publisher<Output, Failure, "may be late"> {
  checkFunction("fromPromise", "work", work);
  checkOptionalFunction("fromPromise", "toFailure", toFailure);
  return named(
    "fromPromise",
    produce((downstream) => new FromPromise(downstream, work, toFailure)),
  );
}
