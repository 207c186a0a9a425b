import { type Label, makeLabel } from "../graph/label";
import type { Subscriber } from "../protocol";
import { finished } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import type { AtHand } from "./at-hand";
import { Recording } from "./record";

class Just<Output> extends Source<Output, never, never> implements AtHand<Output> {
  constructor(readonly _valuesAtHand: readonly [Output]) {
    super("library");
    this._stageLabel = makeLabel("just");
  }

  _startStream(downstream: Subscriber<Output>, label: Label): void {
    new Recording(downstream, this._valuesAtHand, finished, "Just").start(label);
  }
}

/**
 * Emits one value inside the first request, then finishes. It has every trait.
 *
 * @example
 * ```ts
 * just(42).sink(console.log);
 * // logs: 42
 * ```
 */
export function just(): Publisher<void, never, never>;
export function just<Output>(value: Output): Publisher<Output, never, never>;
export function just(value?: unknown): Publisher<unknown, never, never> {
  return new Just([value]);
}
