import type { RunningStage } from "@sluice/core";
import { type Cause, findCauses, KINDS } from "../graph/causes";
import { explanation } from "../graph/explain";
import { number, plural, printable } from "../graph/words";
import { shortSite } from "../sites/site";
import { originOf } from "./trace";

const MOST_EXPLAINED = 10;
/** Each takes a search of its own, and reading its stack. */
const MOST_EXAMINED = 20_000;

/** Explains subscriptions that will never end: those from one line for one reason once, the likeliest faults first. */
export function describeUnfinished(running: readonly RunningStage[]): string {
  const groups = new Map<string, { origin: string | null; causes: Cause[]; rank: number; count: number }>();
  for (const root of running.slice(0, MOST_EXAMINED)) {
    const origin = originOf(root);
    const causes = findCauses([root]);
    const { kind, view } = causes[0] as Cause;
    const key = `${origin} ${kind} ${view.name}`;
    const group = groups.get(key) ?? { origin, causes, rank: KINDS.indexOf(kind), count: 0 };
    groups.set(key, group);
    group.count++;
  }
  const shown = [...groups.values()].sort((a, b) => a.rank - b.rank).slice(0, MOST_EXPLAINED);
  const untold = shown.reduce((left, { count }) => left - count, running.length);
  return [
    `Sluice: the process ran out of work with ${plural(running.length, "subscription")} unfinished.`,
    ...shown.map(({ origin, causes, count }) => {
      const place = origin ? `at ${printable(shortSite(origin))}` : "by a library";
      return `Subscribed ${count > 1 ? `${number(count)} times ` : ""}${place}\n${explanation(causes)}`;
    }),
    ...(untold > 0 ? [`And ${number(untold)} more.`] : []),
  ].join("\n\n");
}
