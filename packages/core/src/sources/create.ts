import { Producer, produce } from "../blocks/producer";
import { checkFunction } from "../checks/checks";
import { defect, discardCompletion, runCleanup } from "../defects/defect";
import { type Cancellable, type Completion, finished, type Subscriber } from "../protocol";
import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";
import { type BufferOptions, checkBufferOptions } from "../queue/overflow";

/** How the body of {@link create} talks to its subscriber. The functions work detached, and do nothing after the end. */
export interface Emitter<Output, Failure = never> {
  readonly send: (value: Output) => void;
  readonly finish: () => void;
  readonly fail: (error: Failure) => void;
  /** Aborts when the stream ends, by any route. */
  readonly signal: AbortSignal;
}

type Body<Output, Failure> = (emitter: Emitter<Output, Failure>) => (() => void) | Cancellable | void;

class Create<Output, Failure> extends Producer<Output, Failure> {
  private cleanup: (() => void) | undefined = undefined;
  private controller: AbortController | undefined = undefined;
  private completion: Completion<Failure> | undefined = undefined;
  private inBody = false;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly body: Body<Output, Failure>,
    buffer: BufferOptions | undefined,
  ) {
    super(downstream, buffer);
  }

  protected override begin(): void {
    const body = this.body;
    const signal = () => this.signal();
    this.inBody = true;
    try {
      const cleanup = body({
        send: (value) => {
          if (!this.completion) this.outlet.send(value);
        },
        finish: () => this.end(finished),
        fail: (error) => this.end({ kind: "failure", error }),
        get signal() {
          return signal();
        },
      });
      this.keep(cleanup);
    } catch (cause) {
      this.end(defect(cause));
    }
    this.inBody = false;
    if (this.outlet.ended) this.release();
    if (this.completion) this.outlet.complete(this.completion);
  }

  private keep(result: unknown): void {
    const returned = result as Partial<Cancellable & PromiseLike<unknown>> | undefined;
    if (typeof result === "function") this.cleanup = result as () => void;
    else if (typeof returned?.cancel === "function") this.cleanup = () => returned.cancel?.();
    else if (typeof returned?.then === "function") {
      // The types forbid an async body, but plain JavaScript does not, and its exception must not be lost.
      returned.then(
        (cleanup) => {
          this.keep(cleanup);
          if (this.outlet.ended) this.release();
        },
        (cause) => this.end(defect(cause)),
      );
    }
  }

  private signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.completion || this.outlet.ended) this.controller.abort();
    return this.controller.signal;
  }

  private end(completion: Completion<Failure>): void {
    if (this.completion) {
      discardCompletion(completion);
      return;
    }
    this.completion = completion;
    // The clean-up has to run before downstream hears of the end, and the body has not returned it yet.
    if (this.inBody) this.controller?.abort();
    else this.outlet.complete(completion);
  }

  protected override reportStatus() {
    return { waitingFor: "its body to send" };
  }

  protected override release(): void {
    const cleanup = this.cleanup;
    this.cleanup = undefined;
    this.controller?.abort();
    if (cleanup) runCleanup(cleanup);
  }
}

/**
 * Wraps a source that pushes. `body` runs for each subscriber as it subscribes, and may return a clean-up, which
 * runs once when the stream ends by any route. Values sent without demand are queued as `buffer` says.
 *
 * @example
 * ```ts
 * const ticks = create<string>((emitter) => {
 *   const id = setInterval(() => emitter.send("tick"), 10);
 *   return () => clearInterval(id);
 * });
 * ticks.pipe(prefix(2)).sink(console.log);
 * // logs: tick, tick
 * ```
 */
export function create<Output, Failure = never>(
  body: Body<Output, Failure>,
  buffer?: BufferOptions,
): Publisher<Output, Failure> {
  checkFunction("create", "body", body);
  checkBufferOptions("create", buffer);
  return named(
    "create",
    produce((downstream) => new Create(downstream, body, buffer)),
  );
}
