import { atOneMoment, type Cancellable, type Demand, type RunningStage, type StageView } from "@sluice/core";
import { siteOf } from "../sites/site";
import { findCauses, waitsOf } from "./causes";
import { capacityOf, gather, roleOf, sourcesFirst } from "./gather";
import { first, isSubscriber, isUnasked, look, rootsOf } from "./stages";
import { sentence } from "./words";

/** A number of values. JSON has no `Infinity`, and `null` means that a hand-written publisher does the counting. */
export type Amount = number | "unlimited" | null;

/** One stage of a {@link Snapshot}. */
export interface StageSnapshot {
  /** Its index in `stages`. */
  id: number;
  name: string;
  /** A `"junction"` is the one stage behind all the subscribers of a shared stream, which have a `"branch"` each. */
  role: "source" | "operator" | "junction" | "branch" | "subscriber";
  /** The `file:line:column` that built it, if that was during a trace. */
  site: string | null;
  /** What it has been asked for and has not sent; of a subscriber, what it has asked for and not received. */
  demand: Amount;
  /** How many values wait in it. */
  queued: number;
  /** How many it has room for, if it has a size or holds any. */
  capacity: number | null;
  /** How many values it has sent, or a subscriber has received, if it started during a trace. */
  passed: number | null;
  /** Whether it has its completion. Queued values may still wait. */
  ended: boolean;
  /** In words, such as `"demand"` or `"8 calls that have not returned"`. */
  waitingFor: string;
}

/** Values flow from one stage of a {@link Snapshot} to another. */
export interface LinkSnapshot {
  from: number;
  to: number;
  /** What was asked for over this link and has not arrived. */
  demand: Amount;
}

/** Running pipelines at one moment. */
export interface Snapshot {
  /** If so, there are no stages. */
  ended: boolean;
  stages: StageSnapshot[];
  links: LinkSnapshot[];
  /** The stages that hold up the rest, the likeliest fault first. There are at most 100. */
  causes: { stage: number; reason: string }[];
  /** Whether there are more than the 10,000 stages that it lists. */
  truncated: boolean;
}

const MOST_STAGES = 10_000;
const MOST_CAUSES = 100;

const amount = (demand: Demand | undefined): Amount => (demand === Infinity ? "unlimited" : (demand ?? null));

export function waitOf(view: StageView): string {
  if (isUnasked(view)) return isSubscriber(view) ? "its own code to ask" : "demand";
  if (view.waitingFor) return view.waitingFor;
  const [next, another] = waitsOf(view);
  if (!next) return "nothing that it reports";
  if (view.shared && first(view.outputs) === next) return "demand";
  return another ? "a value from its inputs" : `a value from ${look(next).name}`;
}

/**
 * A running pipeline as plain data that survives JSON: its stages, their links, demand and queues, and what each
 * waits for. It takes what `explain` takes, changes nothing and holds no values.
 *
 * @example
 * ```ts
 * const clicks = new PassthroughSubject<number>();
 * const subscription = clicks.pipe(collect(10)).sink();
 * clicks.send(1);
 * for (const { name, queued } of snapshot(subscription).stages) console.log(`${name} ${queued}`);
 * // logs: PassthroughSubject 0, collect 1, sink 0
 * ```
 */
export function snapshot(cancellable: Cancellable): Snapshot {
  const roots = rootsOf("snapshot", cancellable);
  return atOneMoment(() => snapshotOf(roots));
}

function snapshotOf(roots: readonly RunningStage[]): Snapshot {
  const causes = findCauses(roots).slice(0, MOST_CAUSES);
  const wanted = [...causes.map(({ view }) => view), ...causes.flatMap((cause) => cause.path())];
  const { views, truncated } = gather(
    wanted.map(({ stage }) => stage),
    roots,
    MOST_STAGES,
  );
  const ordered = sourcesFirst(views, roots);
  const ids = new Map(ordered.map(({ stage }, id) => [stage, id]));
  return {
    ended: roots.length === 0,
    stages: ordered.map((view, id) => ({
      id,
      name: view.name,
      role: roleOf(view),
      site: siteOf(view),
      demand: amount(view.demand),
      queued: view.queued,
      capacity: capacityOf(view),
      passed: view.passed ?? null,
      ended: view.ended,
      waitingFor: waitOf(view),
    })),
    links: ordered.flatMap((view, to) =>
      [...view.inputs].flatMap(({ stage, outstanding }) => {
        const from = ids.get(stage);
        return from === undefined ? [] : { from, to, demand: amount(outstanding) };
      }),
    ),
    causes: causes.map((cause) => ({ stage: ids.get(cause.view.stage) as number, reason: sentence(cause) })),
    truncated,
  };
}
