import type { Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Sequence } from "./sequence";

/** Only the name differs, which `print` shows. */
class Just<Output> extends Sequence<Output> {}

export function startJust<Output>(this: { _data: Output }, downstream: Subscriber<Output>): void {
  new Just(downstream, [this._data])._start();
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
