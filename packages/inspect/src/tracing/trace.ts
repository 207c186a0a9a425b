import { AnyCancellable, type Cancellable, type RunningStage } from "@sluice/core";
import { type Holder, lineOf, look } from "../graph/stages";
import { chainOf } from "../graph/words";
import { siteOf } from "../sites/site";
import { Recorder } from "./recorder";

/** A subscription that has not ended. `explain` and `snapshot` take it. */
export interface RunningSubscription extends Cancellable {
  /** Its stages, as in `timer → map → sink`. */
  readonly pipeline: string;
  /** The `file:line:column` that subscribed, or if a library did, the one that built the nearest stage. */
  readonly site: string | null;
}

/** What {@link trace} returns. `explain` and `snapshot` take it, for all that it lists. */
export interface Trace extends AnyCancellable {
  /** The subscriptions that started during the trace and have not ended, oldest first. It still works after `cancel`. */
  running(): RunningSubscription[];
}

/** The line that subscribed, or the nearest that is known. */
export function originOf(root: RunningStage): string | null {
  for (const view of lineOf(look(root), 8)) {
    const site = siteOf(view);
    if (site) return site;
  }
  return null;
}

class Running implements RunningSubscription, Holder {
  readonly pipeline: string;
  readonly site: string | null;
  // Hidden, so that a failed assertion prints two lines and not the whole graph with its values.
  readonly #stage: RunningStage;

  constructor(stage: RunningStage) {
    this.#stage = stage;
    this.pipeline = chainOf(stage);
    this.site = originOf(stage);
  }

  cancel(): void {
    const stage: Partial<Cancellable> = this.#stage;
    if (!stage.cancel)
      throw new TypeError(`${this.pipeline} has no subscriber to cancel. Cancel its connection.`);
    stage.cancel();
  }

  "~holds"(): Iterable<object> {
    return [this.#stage];
  }
}

/**
 * Until it is cancelled, records every subscription that starts, and the line of your code that builds each stage.
 * `explain` and `snapshot` then show those lines. Traces can overlap. Building and running a pipeline are slower
 * meanwhile, and a subscription that never ends is kept for as long as the trace is.
 *
 * @example
 * ```ts
 * const tracing = trace();
 * just(1).sink();
 * never().pipe(map(String)).sink();
 * tracing.cancel();
 * for (const { pipeline } of tracing.running()) console.log(pipeline);
 * // logs: never → map → sink
 * ```
 */
export function trace(): Trace {
  const recorder = new Recorder();
  return Object.assign(new AnyCancellable(() => recorder.cancel()), {
    running: () => recorder.running().map((stage) => new Running(stage)),
    "~holds": () => recorder.running(),
  });
}
