import {
  type Completion,
  type Demand,
  lift,
  operator,
  type Publisher,
  Relay,
  type Shape,
  type Subscriber,
} from "@sluice/core";

class ReplaceEmptyWithError<Value, Failure, Added> extends Relay<Value, Failure, Value, Failure | Added> {
  private empty = true;

  constructor(
    downstream: Subscriber<Value, Failure | Added>,
    private readonly error: Added,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    this.empty = false;
    return this.downstream.receive(value);
  }

  protected override completion(completion: Completion<Failure>): void {
    const replace = this.empty && completion.kind === "finished";
    this.end(replace ? { kind: "failure", error: this.error } : completion);
  }
}

/**
 * Fails with `error` if upstream finishes without a value, which makes a `Single` of a `Maybe`. Asks upstream for
 * what downstream asks.
 *
 * @example
 * ```ts
 * fromNullable(new Map<string, number>().get("ada"))
 *   .pipe(replaceEmptyWithError("not found"))
 *   .sink({ failure: console.log });
 * // logs: not found
 * ```
 */
export function replaceEmptyWithError<Added>(
  error: Added,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F | Added, Exclude<S, "may be empty">> {
  return operator("replaceEmptyWithError", (upstream) =>
    lift(upstream, (downstream) => new ReplaceEmptyWithError(downstream, error)),
  );
}
