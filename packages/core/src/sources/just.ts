import { type Label, labelMaker } from "../graph/label";
import { finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Recording } from "./record";

const justLabel = /* @__PURE__ */ labelMaker("just");

/** A class of its own, with no closure or array, since `flatMap` may make one for every value. */
export class Just<Output> extends Source<Output, never, never> {
  constructor(readonly sole: Output) {
    super("library");
    this._stageLabel = justLabel();
  }

  _startStream(downstream: Subscriber<Output>, label: Label): void {
    new Recording(downstream, [this.sole], finished, "Just").start(label);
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
  return new Just(value);
}
