import {
  checkCount,
  checkDuration,
  checkFunction,
  type FailureOf,
  type OutputOf,
  operator,
  type Publisher,
  produce,
  type Shape,
  type ShapeOf,
} from "@sluice/core";
import { checkNames } from "../flow/check-names";
import { schedulerOf, type TimeOptions } from "../time/options";
import { Grouper, type Policy } from "./grouper";
import type { NeedsPublisher } from "./inner";
import { RUNNING_LIMIT } from "./running-limit";

/** The options of {@link groupBy}. */
export interface GroupByOptions extends TimeOptions {
  /**
   * A group finishes when it has had no value for this many milliseconds, and the next value of its key starts a new
   * one. If its subscriber is still busy then, the time starts again once it is free. By default groups finish with upstream.
   */
  idle?: number | undefined;
  /** One key more than this is an `OverflowError` defect. The default, also for `Infinity`, is 100,000. */
  maxGroups?: number | undefined;
}

/**
 * Sorts values by key, as a `Map` compares keys. For each new key it subscribes to the publisher that `transform`
 * makes of that key's values, and it emits the values of all these as they come. Once an inner has ended, the later
 * values of its key are dropped, until `idle` lets the key start again.
 *
 * It asks upstream for values while fewer than 1,024 wait in slow groups, and downstream has unmet demand or an inner
 * has asked for everything, as `throttle` does. The values of a group that has no subscriber wait for one, and a group
 * with several goes at the pace of the fastest. When 1,048,576 values wait in these ways, upstream waits too, and a
 * second in which none is taken is an `OverflowError` defect.
 *
 * Upstream's failure reaches each group after its values, and ends the stream once the inners have ended. Those that
 * are not subscribed to their groups then, or that subscribe again, are cancelled. An inner's own failure cancels the
 * others, as in `flatMap`.
 *
 * @example
 * ```ts
 * from(["ant", "bee", "asp"])
 *   .pipe(
 *     groupBy(
 *       (word) => word[0],
 *       (words, letter) => words.pipe(count(), map((n) => `${letter}: ${n}`)),
 *     ),
 *   )
 *   .sink(console.log);
 * // logs: a: 2, b: 1
 * ```
 */
export function groupBy<Input, Key, P extends Publisher<unknown, unknown>, Failure = never>(
  keyOf: (value: Input) => Key,
  transform: (group: Publisher<Input, Failure>, key: Key) => P | NeedsPublisher,
  options?: GroupByOptions,
): <S extends Shape>(
  upstream: Publisher<Input, Failure, S>,
) => Publisher<OutputOf<P>, Failure | FailureOf<P>, S | ShapeOf<P>>;
export function groupBy<Input, Key>(
  keyOf: (value: Input) => Key,
  transform: Policy<Input, Key>["transform"],
  options: GroupByOptions = {},
): (upstream: Publisher<Input, unknown>) => Publisher<unknown, unknown> {
  checkFunction("groupBy", "keyOf", keyOf);
  checkFunction("groupBy", "transform", transform);
  const scheduler = schedulerOf("groupBy", options);
  checkNames("groupBy", options, { idle: ["duration"] });
  const { idle = Infinity, maxGroups = Infinity } = options;
  checkDuration("groupBy", "idle", idle);
  checkCount("groupBy", "maxGroups", maxGroups, 1);
  const limit = maxGroups === Infinity ? RUNNING_LIMIT : maxGroups;
  const policy = { keyOf, transform, idle, maxGroups: limit, scheduler };
  return operator("groupBy", (upstream) =>
    produce((downstream) => new Grouper(downstream, upstream, policy)),
  );
}
