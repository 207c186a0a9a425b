import { type Label, makeLabel } from "../graph/label";
import { finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { Recording } from "./record";

/** Not a closure, since `flatMap` may make a `just` for every value. */
function start(
  this: PlainSource<unknown, never, never>,
  downstream: Subscriber<unknown>,
  label: Label,
): void {
  new Recording(downstream, this._valuesAtHand as unknown[], finished, "Just").start(label);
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
  return new PlainSource(makeLabel("just"), start, [value]);
}
