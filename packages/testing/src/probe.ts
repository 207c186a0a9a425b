import {
  type Completion,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  checkPublisher,
  type Demand,
  type Publisher,
  type Subscription,
} from "@sluice/core";
import { ProtocolError } from "./protocol-error";
import { Witness } from "./witness";

/** A subscriber driven by hand. Once the publisher has broken a rule, reading `values` or `completion` throws. */
export interface Probe<Output, Failure = never> extends Subscription {
  /** The values so far. */
  readonly values: Output[];
  /** How the stream ended, or `undefined` until it has. */
  readonly completion: Completion<Failure> | undefined;
  /** Asked for and not yet received. */
  readonly demand: Demand;
  /** The rules that the publisher has broken. */
  readonly violations: readonly ProtocolError[];
}

/** The options of {@link probe}. */
export interface ProbeOptions<Output, Failure = never> {
  /** The first request. The default is `Infinity`. */
  demand?: Demand | undefined;
  /** Runs inside `receive`, after the value is recorded. A number that it returns is further demand. */
  receive?: ((value: Output, probe: Probe<Output, Failure>) => Demand | void) | undefined;
  /** Runs inside `receiveCompletion`, after the completion is recorded. */
  receiveCompletion?: ((completion: Completion<Failure>, probe: Probe<Output, Failure>) => void) | undefined;
}

/**
 * Subscribes with a subscriber that the test drives, and that records what arrives. A value beyond the demand or a
 * re-entered `receive` makes every later read of `values` or `completion` throw a `ProtocolError`.
 *
 * @example
 * ```ts
 * const numbers = probe(range(0, 3), { demand: 1 });
 * console.log(numbers.values.join(" "));
 * numbers.request(2);
 * console.log(numbers.values.join(" "), numbers.completion?.kind);
 * // logs: 0, 0 1 2 finished
 * ```
 */
export function probe<Output, Failure>(
  publisher: Publisher<Output, Failure>,
  options: ProbeOptions<NoInfer<Output>, NoInfer<Failure>> = {},
): Probe<Output, Failure> {
  checkPublisher("probe", "publisher", publisher);
  checkOptions("probe", options);
  const { demand = Infinity, receive, receiveCompletion } = options;
  checkCount("probe", "demand", demand);
  checkOptionalFunction("probe", "receive", receive);
  checkOptionalFunction("probe", "receiveCompletion", receiveCompletion);

  const violations: ProtocolError[] = [];
  const witness = new Witness<Output, Failure>({
    subscribed() {},
    value: (value) => receive?.(value, handle),
    completed: (completion) => receiveCompletion?.(completion, handle),
    broke(rule, detail) {
      // A publisher that ignores demand may do so a million times.
      if (!violations.some((known) => known.rule === rule)) violations.push(new ProtocolError(rule, detail));
    },
  });
  const trusted = () => {
    if (violations[0]) throw violations[0];
    return witness;
  };
  const handle: Probe<Output, Failure> & { "~holds"(): Iterable<object> } = {
    get values() {
      return trusted().values;
    },
    get completion() {
      return trusted().completion;
    },
    get demand() {
      return witness.demand;
    },
    violations,
    request: (more) => witness.request(more),
    cancel: () => witness.cancel(),
    // Where the inspector looks for running stages.
    "~holds": () => (witness.subscription ? [witness.subscription] : []),
  };
  witness.request(demand);
  publisher.subscribe(witness);
  return handle;
}
