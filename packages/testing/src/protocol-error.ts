const RULES = {
  "subscription first": "receiveSubscription comes first and once",
  "within demand": "values never exceed the demand",
  "no re-entry": "nothing is delivered while receive is running",
  "one completion": "there is at most one completion, and nothing after it",
  "silent after cancel": "nothing is delivered after cancel",
  "cancel stops": "cancel never throws, can be repeated, and stops the work",
  "valid demand": "a demand is a whole number from 0 up, or Infinity",
  "same at any pace": "a slow subscriber sees the values and the ending that a fast one sees",
  "same for each subscriber": "subscriptions share no state",
  "expected result": "the values and the ending are those that the test states",
  "bounded demand": "upstream is not asked for everything while downstream is not",
  "ends without demand": "a finish or failure with no value before it needs no demand",
  "clean up": "when a stream ends, its inputs are cancelled and its tasks and resources released, once",
  "constant stack": "stack depth does not grow with the number of values",
  "defects travel": "a bug ends the stream as a defect, and is neither lost nor thrown at the caller",
  "own context": "a subscriber hears its events in its own async context, and never in another's",
} as const;

/** The name of a rule of the protocol. */
export type Rule = keyof typeof RULES;

/**
 * A broken rule of the protocol, found by a probe, `verifyPublisher` or `verifyOperator`.
 *
 * @example
 * ```ts
 * declare const mine: Publisher<number>;
 * await verifyPublisher(() => mine).catch((error) => {
 *   if (error instanceof ProtocolError) console.log(error.rule);
 * });
 * ```
 */
export class ProtocolError extends Error {
  override readonly name = "ProtocolError";

  constructor(
    /** The rule that was broken. */
    readonly rule: Rule,
    detail: string,
    options?: ErrorOptions,
  ) {
    super(`Broke the rule "${rule}": ${RULES[rule]}.\n${detail}`, options);
  }
}
