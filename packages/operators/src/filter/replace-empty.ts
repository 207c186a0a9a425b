import {
  type Ending,
  operator,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type Subscriber,
} from "@sluice/core";
import type { Literal } from "../transform/types";

class ReplaceEmpty<Value, Failure> extends Stage<Value, Failure> {
  private empty = true;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly replacement: Value,
  ) {
    super(downstream, upstream);
  }

  value(value: Value): void {
    this.empty = false;
    this.outlet.send(value);
  }

  override completion(ending: Ending<Failure>): void {
    if (this.empty && ending.kind === "finished") this.outlet.send(this.replacement);
    this.outlet.complete(ending);
  }
}

/**
 * Emits `replacement` if upstream finishes without a value, which makes a `Maybe` a `Single`. The replacement
 * waits for demand. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * empty()
 *   .pipe(replaceEmpty("nothing"))
 *   .sink(console.log);
 * // logs: nothing
 * ```
 */
export function replaceEmpty<Replacement extends Literal>(
  replacement: Replacement,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T | Replacement, F, Exclude<S, "may be empty">> {
  return operator("replaceEmpty", (upstream) =>
    produce((downstream) => new ReplaceEmpty(downstream, upstream, replacement)),
  );
}
