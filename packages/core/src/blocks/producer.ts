import { makeLabel } from "../graph/label";
import type { StageStatus } from "../graph/part";
import type { Shape, Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import type { BufferOptions } from "../queue/overflow";
import { Outlet, type Supplier } from "./outlet";

/**
 * The base of a source, or of an operator with several inputs: one instance per subscription. It sends to its
 * `outlet`, which keeps the protocol's rules. An exception from `begin`, `pull` or `delivered` becomes a defect.
 *
 * @example
 * ```ts
 * class Powers extends Producer<number> {
 *   private next = 1;
 *   protected override pull() {
 *     this.outlet.send(this.next);
 *     this.next *= 2;
 *     this.outlet.wake();
 *   }
 * }
 * const powers = produce<number>((downstream) => new Powers(downstream));
 *
 * powers.pipe(prefix(4)).sink(console.log);
 * // logs: 1, 2, 4, 8
 * ```
 */
export abstract class Producer<Output, Failure = never> {
  readonly outlet: Outlet<Output, Failure>;

  /** @param buffer - How values sent without demand are queued. */
  constructor(downstream: Subscriber<Output, Failure>, buffer?: BufferOptions) {
    // The hooks are protected from everyone but the outlet.
    this.outlet = new Outlet(downstream, this as unknown as Supplier, buffer);
  }

  /**
   * Starts the work. Called once: inside the first request if the subscriber makes it on receiving its
   * subscription, or else right after. Not called if the subscriber cancels first.
   */
  protected begin(): void {}

  /**
   * Called while downstream has unmet demand and nothing is queued, whenever demand was added, the queue ran
   * empty or `outlet.wake()` was called. It is never re-entered, and may be called with nothing new to do.
   */
  protected pull(): void {}

  /** Called after a value that had to queue was delivered. Anything sent from here queues too. */
  protected delivered(): void {}

  /**
   * Frees inputs, timers and listeners. Called once, when the outlet is completed or cancelled, before downstream
   * hears of it. That can be before `begin` or in the middle of it.
   */
  protected release(): void {}

  /** Called only when someone looks into the running pipeline. It must change nothing, and name no value. */
  protected reportStatus(): StageStatus {
    return {};
  }
}

/**
 * Makes a publisher that runs a new {@link Producer} for each subscriber. Its shape is the one that the
 * surrounding signature claims.
 */
export function produce<Output, Failure = never, S extends Shape = Shape>(
  makeProducer: (downstream: Subscriber<Output, Failure>) => Producer<Output, Failure>,
): Publisher<Output, Failure, S> {
  return new PlainSource(makeLabel(), (downstream, label) => makeProducer(downstream).outlet._start(label));
}
