import { nobody } from "../chain/nobody";
import { refuse } from "../checks/checks";
import { makeLabel } from "../graph/label";
import { type Completion, type Demand, finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { Sequence } from "./sequence";

export class Recording<Output, Failure> extends Sequence<Output, Failure> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    values: readonly Output[],
    private readonly completion: Completion<Failure>,
    /** The name that `print` shows. */
    readonly description: string,
  ) {
    super(downstream, values);
  }

  protected override end(ending: Completion<Failure>): Demand {
    // A subscriber that cancels on the last value never reaches the ending, so a recorded defect is not reported.
    return this.downstream === nobody ? 0 : super.end(ending === finished ? this.completion : ending);
  }
}

/**
 * Replays a copy of `values` to each subscriber as it asks, then `completion`: by default, the finish.
 *
 * @example
 * ```ts
 * record([1, 2], { kind: "failure", error: "cut" }).sink({ value: console.log, failure: console.log });
 * // logs: 1, 2, cut
 * ```
 */
export function record<Output, Failure = never>(
  values: Iterable<Output>,
  completion: Completion<Failure> = finished,
): Publisher<Output, Failure> {
  if (!values?.[Symbol.iterator]) refuse("record", "values", "iterable", values);
  const kind = completion?.kind;
  if (kind !== "finished" && kind !== "failure" && kind !== "defect") {
    refuse("record", "completion.kind", '"finished", "failure" or "defect"', kind);
  }
  const recording = [...values];
  return new PlainSource(makeLabel("record"), (downstream, label) =>
    new Recording(downstream, recording, completion, "Record").start(label),
  );
}
