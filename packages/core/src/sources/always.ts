import { makeLabel } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { Sequence } from "./sequence";

/**
 * Emits the same value as often as it is asked for, and never finishes.
 *
 * @example
 * ```ts
 * always("y").pipe(prefix(3)).sink(console.log);
 * // logs: y, y, y
 * ```
 */
export function always<Output>(value: Output): Publisher<Output, never, "may emit many"> {
  const step = { done: false, value } as const;
  const values = { [Symbol.iterator]: () => ({ next: () => step }) };
  return new PlainSource(makeLabel("always"), (downstream, label) =>
    new Sequence(downstream, values).start(label),
  );
}
