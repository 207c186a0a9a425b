import type { Completion, Publisher } from "@sluice/core";
import type { TestScheduler } from "../test-scheduler";

/** What a case builds its publisher with. Each of the kit's runs has a new one. */
export interface VerifyContext {
  /** Give it to whatever uses time. The kit runs its tasks, and checks that none is left at the end. */
  readonly scheduler: TestScheduler;
  /** Wraps a callback. The kit makes each call in turn throw, which must be a defect, and cancel. */
  callback<F extends (...args: never[]) => unknown>(callback: F): F;
  /** The same, for a callback whose exception must be a failure. */
  tryCallback<F extends (...args: never[]) => unknown>(callback: F): F;
  /**
   * Another input, or an inner publisher: synchronous in some runs, and in others one value every `everyMs`
   * (default 10). It is watched as `track` does, and some runs end it with a defect.
   */
  source<Output, Failure = never>(
    values: readonly Output[],
    options?: { completion?: Completion<Failure>; everyMs?: number },
  ): Publisher<Output, Failure>;
  /** Watches a publisher: when the stream ends, it must have ended or been cancelled. */
  track<P extends Publisher<unknown, unknown>>(publisher: P): Tracked<P>;
  /** Notes that something was acquired. The result must be called exactly once by the time the stream has ended. */
  resource(name?: string): () => void;
  /** For a hot source: runs the steps 10 ms apart in virtual time, after the subscription, whatever the demand. */
  drive(...steps: (() => unknown)[]): void;
  /** Runs `task` at the end of the run, passed or not: a tear-down, or a check that throws. */
  afterwards(task: () => unknown): void;
}

type Tracked<P> = P extends Publisher<infer O, infer F, infer S> ? Publisher<O, F, S> : never;

/** What the kit cannot know about a publisher. */
export interface VerifyOptions<Output> {
  /** The values that an unhurried, unlimited subscriber gets; of an endless stream, the first ones. */
  values?: readonly Output[] | undefined;
  /** How it ends for that subscriber. By default a finish, a failure or endless values pass. */
  ending?: Completion<unknown>["kind"] | "none" | undefined;
  /** It drops values by name, so a slow subscriber may get others. The ending must still be the same. */
  drops?: boolean | undefined;
  /**
   * What must be the same at any pace, if not the values in order: the values in any order, what a function makes
   * of them (text joined from its chunks, say), or, where timing decides even the ending, nothing.
   */
  compare?: "unordered" | "nothing" | ((values: Output[]) => unknown) | undefined;
  /** `false` if a second subscriber, after the first has ended, gets something else. `drive` implies that. */
  repeatable?: boolean | undefined;
  /** Its subscribers share one upstream, so a value may reach one in the async context of another. */
  shared?: boolean | undefined;
  /** Its inputs go on after a cancellation by design. They must still end. */
  outlivesCancel?: boolean | undefined;
  /** It turns defects into something else by design. */
  catchesDefects?: boolean | undefined;
  /** It waits for real I/O or real timers, and not only for promises and the context's scheduler. */
  io?: boolean | undefined;
  /** With `io`, how many real milliseconds of silence mean that it hangs. The default is 10,000. */
  timeout?: number | undefined;
  /** After how many values the kit takes it to be endless, and cancels. The default is 32. */
  limit?: number | undefined;
}

/** The shape of each kind of upstream. */
export interface UpstreamShapes {
  any: "may be empty" | "may emit many" | "may be late";
  single: "may be late";
  maybe: "may be empty" | "may be late";
  immediate: "may emit many";
}

/** What the kit cannot know about an operator. `values` and `ending` are its result for `input` and a finish. */
export interface VerifyOperatorOptions<Input, Failure, Output, Kind extends keyof UpstreamShapes = "any">
  extends VerifyOptions<Output> {
  /** What upstream sends. The default is 1 to 5, of which a `"single"` or `"maybe"` sends the first. */
  input?: readonly Input[] | undefined;
  /** What upstream fails with, in the runs where it fails. The default is an `Error`. */
  failure?: Failure | undefined;
  /** The trait that the operator needs of its upstream. The default is `"any"`. */
  upstream?: Kind | undefined;
  /** It asks upstream for everything by design, as `reduce` does. `drops` implies that. */
  greedy?: boolean | undefined;
  /** It learns of its ending only by asking for a value, as `dematerialize` and the reader of an iterator do. */
  endsOnDemand?: boolean | undefined;
}
