import { checkCount, checkOptions, OverflowError } from "@sluice/core";
import { checkNames } from "../flow/check-names";
import { RUNNING_LIMIT } from "./running-limit";

/** Checks an operator's options and returns how many inners they allow at once. */
export function maxPublishersOf(
  caller: string,
  options: { maxPublishers?: number | undefined },
  byDefault: number,
): number {
  checkOptions(caller, options);
  checkNames(caller, options, { maxPublishers: ["concurrency", "concurrent"] });
  const { maxPublishers = byDefault } = options;
  checkCount(caller, "maxPublishers", maxPublishers, 1);
  return maxPublishers;
}

/** Throws, for a defect, if the user has set no number and one more inner would be too many. */
export function checkRunning(caller: string, running: number, maxPublishers: number): void {
  if (running < RUNNING_LIMIT || maxPublishers !== Infinity) return;
  throw new OverflowError(
    RUNNING_LIMIT,
    `${caller} is running its limit of ${RUNNING_LIMIT} inner publishers. Set \`maxPublishers\`: a lower number holds upstream back, a higher one lifts the limit.`,
  );
}
