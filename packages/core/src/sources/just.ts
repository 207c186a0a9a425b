import type { Subscriber } from "../protocol";
import { finished } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Recording } from "./record";

export function startJust<Output>(this: { _data: Output }, downstream: Subscriber<Output>): void {
  new Recording(downstream, [this._data], finished, "Just")._start();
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
  return new Source(startJust, value);
}
