import { checkFunction, operator, type Publisher, type Shape } from "@sluice/core";
import { failureMaker, type ToFailure } from "../transform/to-failure";
import { type Compare, outranks } from "./order";
import { type PickedShape, pick } from "./pick";

/** A step of `pipe` that picks one of upstream's values at the finish, by a callback that can fail. */
export type Picking<Value, AddedFailure> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<Value, unknown>,
) => Publisher<T, F | AddedFailure, PickedShape<S>>;

/** What `compare` threw. It is told apart from the refusal of a result that is no number, which is a defect. */
class Thrown {
  constructor(readonly reason: unknown) {}
}

/** The engine of `tryMin` and `tryMax`. */
export function tryPick<Value>(
  caller: string,
  direction: -1 | 1,
  compare: Compare<Value>,
  toFailure: ToFailure<unknown> | undefined,
): (upstream: Publisher<Value, unknown>) => Publisher<Value, unknown> {
  checkFunction(caller, "compare", compare);
  const fail = failureMaker(caller, toFailure);
  const beats = outranks<Value>(caller, direction, (a, b) => {
    try {
      return compare(a, b);
    } catch (reason) {
      throw new Thrown(reason);
    }
  });
  const failIfThrown = (caught: unknown) => {
    if (caught instanceof Thrown) return fail(caught.reason);
    throw caught;
  };
  return operator(caller, (upstream) =>
    pick(direction < 0 ? "TryMin" : "TryMax", upstream, beats, failIfThrown),
  );
}
