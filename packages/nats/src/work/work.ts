import { checkFunction, checkOptions, named, type Publisher, produce } from "@sluice/core";
import type { BrokerError } from "../broker/broker-error";
import { channelOf, type WorkQueue } from "../queue/work-queue";
import type { Handler } from "./job";
import { type Policy, policyOf, type WorkBatchesOptions, type WorkOptions } from "./options";
import type { Outcome, ResultOf } from "./outcome";
import { Worker } from "./worker";

/** A `length` of 0 proves nothing, since a function may take `...rest`. */
const ignoresSignal = (handler: (...args: never[]) => unknown) =>
  handler.length === 1 || /^(async\s*)?\(\s*\)\s*=>/.test(String(handler));

function worker<Value, Result>(caller: string, queue: unknown, handler: Handler, policy: Policy) {
  const channel = channelOf(caller, queue);
  const outcomes = produce<Outcome<unknown>, BrokerError>(
    (downstream) => new Worker(downstream, channel, handler, policy),
  );
  return named(caller, outcomes as Publisher<Outcome<Value, Result>, BrokerError>);
}

/**
 * Runs `handler` for the messages of a queue, and emits an outcome for each. Every subscription is one more worker.
 * As downstream asks, it takes enough messages to have `concurrency` being handled or waiting as outcomes.
 *
 * The handler returns a promise or a publisher. When that succeeds, the message is acknowledged. When it fails, the
 * message is tried again after `delay`, and after its last attempt goes to `queue.deadLetters`. A defect in a returned
 * publisher sends it there at once, and then ends the worker. A message can be handled more than once.
 *
 * Cancelling aborts the running handlers and gives their messages back. To let them end, abort `signal`.
 *
 * @example
 * ```ts
 * declare const orders: WorkQueue<{ id: number }>;
 * declare function ship(id: number, signal: AbortSignal): Promise<void>;
 *
 * for await (const outcome of work(orders, (order, signal) => ship(order.id, signal), { concurrency: 8 })) {
 *   if (outcome.kind !== "done") console.warn(outcome.kind, outcome.error);
 * }
 * ```
 */
export function work<Value, Returned>(
  queue: WorkQueue<Value, never>,
  handler: (value: Value, signal: AbortSignal) => Returned,
  options: WorkOptions = {},
): Publisher<Outcome<Value, ResultOf<Returned>>, BrokerError> {
  checkFunction("work", "handler", handler);
  const run: Handler["run"] = (values, signal) => handler(values[0] as Value, signal);
  return worker("work", queue, { run, ignoresSignal: ignoresSignal(handler) }, policyOf("work", options));
}

/**
 * Like {@link work}, but gives `handler` up to `size` values at once, or as many as have come `within` the time. It
 * holds up to `concurrency` batches, and still emits an outcome for each message.
 *
 * A batch succeeds or fails as a whole. A message that is retried has its last attempt in a batch of its own, so
 * that only those at fault become dead letters.
 *
 * @example
 * ```ts
 * declare const rows: WorkQueue<{ id: number }>;
 * declare function insert(rows: { id: number }[]): Promise<void>;
 *
 * workBatches(rows, insert, { size: 500, within: 200 }).sink({ failure: console.error });
 * ```
 */
export function workBatches<Value, Returned>(
  queue: WorkQueue<Value, never>,
  handler: (values: Value[], signal: AbortSignal) => Returned,
  options: WorkBatchesOptions = {},
): Publisher<Outcome<Value, ResultOf<Returned>>, BrokerError> {
  checkFunction("workBatches", "handler", handler);
  checkOptions("workBatches", options);
  const { size = 100, within = 1000, ...others } = options;
  const run: Handler["run"] = (values, signal) => handler(values as Value[], signal);
  const policy = policyOf("workBatches", others, size, within);
  return worker("workBatches", queue, { run, ignoresSignal: ignoresSignal(handler) }, policy);
}
