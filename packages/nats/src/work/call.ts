import { type Cancellable, type Publisher, type Result, reportDefect } from "@sluice/core";
import { TimeoutError } from "@sluice/operators";
import type { Policy } from "./options";

/** How one call of a handler ended. */
export type Verdict = Result<unknown, unknown> | { kind: "defect"; cause: unknown } | { kind: "cancelled" };

type Lookalike = { sink?: unknown; subscribe?: unknown; pipe?: unknown; [Symbol.toStringTag]?: unknown };

/** One call of a handler, which ends once: by itself, at its timeout, or when it is cancelled. */
export class Call {
  readonly verdict: Promise<Verdict>;
  private resolve: ((verdict: Verdict) => void) | undefined;
  private timer: Cancellable | undefined = undefined;
  private subscription: Cancellable | undefined = undefined;

  constructor(private readonly controller: AbortController) {
    this.verdict = new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  async start(handle: (signal: AbortSignal) => unknown, { timeout, scheduler }: Policy): Promise<void> {
    try {
      if (timeout !== Infinity) this.timer = scheduler.schedule(() => this.expire(timeout), timeout);
      const returned = await handle(this.controller.signal);
      if (this.resolve) this.follow(returned);
    } catch (error) {
      this.end({ kind: "failure", error });
    }
  }

  cancel(): void {
    if (this.end({ kind: "cancelled" })) this.controller.abort();
  }

  private expire(timeout: number): void {
    const error = new TimeoutError(timeout);
    if (this.end({ kind: "failure", error })) this.controller.abort(error);
  }

  private follow(returned: unknown): void {
    const { sink, subscribe, pipe, [Symbol.toStringTag]: tag } = (returned ?? {}) as Lookalike;
    const subscribable = typeof subscribe === "function" && typeof pipe === "function";
    if (subscribable && typeof sink === "function") {
      this.subscribe(returned as Publisher<unknown, unknown>);
    } else if (subscribable || tag === "Generator" || tag === "AsyncGenerator") {
      // Taking it for a result would acknowledge a message whose work never ran.
      const what = subscribable
        ? "an observable. Wrap it in fromObservable"
        : "a generator. Wrap it in a publisher";
      this.end({ kind: "defect", cause: new TypeError(`A handler returned ${what}, or nothing runs it.`) });
    } else {
      this.end({ kind: "success", value: returned });
    }
  }

  private subscribe(publisher: Publisher<unknown, unknown>): void {
    let last: unknown;
    this.subscription = publisher.sink({
      value: (value) => {
        last = value;
      },
      finished: () => this.end({ kind: "success", value: last }),
      failure: (error) => this.end({ kind: "failure", error }),
      defect: (cause) => this.end({ kind: "defect", cause }) || reportDefect(cause),
    });
    // Subscribing can itself cancel the worker.
    if (!this.resolve) this.subscription.cancel();
  }

  /** Returns whether this was what ended the call. */
  private end(verdict: Verdict): boolean {
    const resolve = this.resolve;
    if (!resolve) return false;
    this.resolve = undefined;
    this.timer?.cancel();
    this.subscription?.cancel();
    resolve(verdict);
    return true;
  }
}
