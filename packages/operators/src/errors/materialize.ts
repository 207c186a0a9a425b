import { type Ending, finished, operator, type Publisher, produce, type Shape, Stage } from "@sluice/core";

/** A value or an ending, as a value: what `materialize` emits and `dematerialize` takes. */
export type StreamEvent<Value, Failure = never> = { kind: "value"; value: Value } | Ending<Failure>;

class Materialize<Value, Failure> extends Stage<Value, Failure, StreamEvent<Value, Failure>, never> {
  value(value: Value): void {
    this.outlet.send({ kind: "value", value });
  }

  override completion(ending: Ending<Failure>): void {
    // A copy, because the library and other subscribers share the original.
    this.outlet.send({ ...ending });
    this.outlet.complete(finished);
  }
}

/**
 * Emits each value, and then the finish or failure, as a {@link StreamEvent}, and finishes. A defect passes. Asks
 * upstream for what downstream asks; the last event waits for demand.
 *
 * @example
 * ```ts
 * just(1)
 *   .pipe(materialize())
 *   .sink((event) => console.log(event.kind));
 * // logs: value, finished
 * ```
 */
export function materialize(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<StreamEvent<T, F>, never, Exclude<S, "may be empty"> | "may emit many"> {
  return operator("materialize", (upstream) =>
    produce((downstream) => new Materialize(downstream, upstream)),
  );
}
