import { type Cancellable, type RunningStage, setTracer } from "@sluice/core";
import { first, look } from "../graph/stages";
import { locate } from "../sites/site";

/** The live subscriptions that one recorder has seen start, oldest first. */
type Live = Set<RunningStage>;

/** Core takes one tracer, so all recorders share it, also those of another copy of this package. */
interface Tracing {
  readonly recording: Set<Live>;
  tracer: Cancellable | undefined;
  /** For each subscription, the sets that hold it. */
  readonly holders: WeakMap<RunningStage, Live[]>;
}

function tracing(): Tracing {
  const host = globalThis as { __sluiceTracing?: Tracing };
  host.__sluiceTracing ??= { recording: new Set(), tracer: undefined, holders: new WeakMap() };
  return host.__sluiceTracing;
}

function listen({ recording, holders }: Tracing): Cancellable {
  return setTracer({
    locate,
    started(stage) {
      for (const live of recording) live.add(stage);
      holders.set(stage, [...recording]);
    },
    ended(stage) {
      for (const live of holders.get(stage) ?? []) live.delete(stage);
      holders.delete(stage);
    },
  });
}

/** Notes each subscription that starts before it is cancelled, for as long as that runs. */
export class Recorder implements Cancellable {
  private readonly live: Live = new Set();

  constructor() {
    const state = tracing();
    state.tracer ??= listen(state);
    state.recording.add(this.live);
  }

  /** Takes in what the other recorders have seen start. */
  catchUp(): void {
    const { recording, holders } = tracing();
    for (const other of recording) {
      for (const stage of other) {
        if (!this.live.has(stage)) holders.get(stage)?.push(this.live);
        this.live.add(stage);
      }
    }
  }

  /** The subscribers, and each junction that runs with no branch to stand for it. */
  running(): RunningStage[] {
    // A junction has no `request`. That spares a look at each of thousands of subscribers.
    return [...this.live].filter((stage) => "request" in stage || !first(look(stage).outputs));
  }

  cancel(): void {
    const state = tracing();
    if (!state.recording.delete(this.live) || state.recording.size > 0) return;
    state.tracer?.cancel();
    state.tracer = undefined;
  }
}
