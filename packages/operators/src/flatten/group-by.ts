import { checkCount, checkDuration, checkFunction, operator, type Publisher, produce } from "@sluice/core";
import { checkNames } from "../flow/check-names";
import { schedulerOf, type TimeOptions } from "../time/options";
import { Grouper } from "./grouper";
import type { Flattening, NeedsPublisher } from "./inner";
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
 * It asks upstream for values while downstream has unmet demand and fewer than 1,024 wait in slow groups. The values
 * of a group that has no subscriber wait for one, and a group with several goes at the pace of the fastest. When
 * 1,048,576 values wait in these ways, upstream waits too, and a second in which none is taken is an `OverflowError`
 * defect.
 *
 * A group never fails. Upstream's failure cancels the inners, once they have taken their values and asked for more.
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
export function groupBy<Input, Key, P extends Publisher<unknown, unknown>>(
  keyOf: (value: Input) => Key,
  transform: (group: Publisher<Input>, key: Key) => P | NeedsPublisher,
  options: GroupByOptions = {},
): Flattening<Input, P> {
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
