import type { Demand } from "../protocol";
import { isJunction, isPart, type Part, type Reading, type RunningStage } from "./part";

/** One input of a running stage. */
export interface StageInput {
  readonly stage: RunningStage;
  /** What was asked of it and has not arrived. Undefined where a hand-written publisher does the counting. */
  readonly outstanding: Demand | undefined;
  /** Whether a value from it would help now. A `zip` needs nothing from an input that is ahead. */
  readonly needed: boolean;
}

/** The state of a running stage at one moment, and its neighbours. Iterate over those before anything moves. */
export interface StageView {
  readonly stage: RunningStage;
  /** Its operator's name, or else its class's. Steps that share a stage are joined, as in `filter+map`. */
  readonly name: string;
  /** Whether its author named it. One that is not may wait for something that it does not report. */
  readonly named: boolean;
  /** Whether it is a `Junction`, whose outputs are its branches. */
  readonly shared: boolean;
  /** What the tracer's `locate` returned when it was built. */
  readonly site: unknown;
  /** What it has been asked for and has not sent; for a subscriber, what it has asked for. Undefined if unknown. */
  readonly demand: Demand | undefined;
  /** For a subscriber: whether it has ever asked. */
  readonly asked: boolean | undefined;
  /** How many values wait in it. */
  readonly queued: number;
  /** How many may, if it was given a size. */
  readonly capacity: number | undefined;
  /** How many values it has sent, or a subscriber has received. Counted only if it started while being traced. */
  readonly passed: number | undefined;
  /** Whether it has its completion, or was cancelled. Queued values may still wait. */
  readonly ended: boolean;
  /** What it waits for beside demand and its inputs, such as `"3 calls that have not returned"`. */
  readonly waitingFor: string | undefined;
  /** The stages that `waitingFor` depends on, if it does. */
  readonly blockedBy: Iterable<RunningStage> | undefined;
  readonly inputs: Iterable<StageInput>;
  readonly outputs: Iterable<RunningStage>;
}

/** Whether it is a stage, and not just the way into one. */
const isStage = (reading: Reading) => reading.label !== undefined;

/** The demands that have been worked out during `atOneMoment`. */
let known: Map<Part, Demand | undefined> | undefined;

/** The demand of the nearest part above that counts it. */
function demandAt(reading: Reading): Demand | undefined {
  const passed: Part[] = [];
  let demand = reading.demand;
  while (demand === undefined) {
    const [above] = reading.upstream;
    if (!isPart(above)) {
      demand = reading.asked === false ? 0 : undefined;
      break;
    }
    if (known?.has(above)) {
      demand = known.get(above);
      break;
    }
    passed.push(above);
    reading = above._readPart();
    demand = reading.demand;
  }
  for (const part of passed) known?.set(part, demand);
  return demand;
}

/**
 * Runs `read`, which views many stages and moves none. A stage such as `map` has the demand of the nearest above it
 * that counts, and meanwhile that is found once for a whole chain.
 *
 * @example
 * ```ts
 * const subscriptions = [never().sink(), never().sink()];
 * console.log(atOneMoment(() => subscriptions.map((each) => viewStage(each)?.demand)));
 * // logs: [ Infinity, Infinity ]
 * ```
 */
export function atOneMoment<T>(read: () => T): T {
  const outer = known;
  known ??= new Map();
  try {
    return read();
  } finally {
    known = outer;
  }
}

function* inputsOf(own: Reading, fedBy: RunningStage | undefined): Generator<StageInput> {
  if (fedBy) yield { stage: fedBy, outstanding: own.demand, needed: true };
  for (const part of own.upstream) {
    if (!isPart(part)) continue;
    const reading = part._readPart();
    const [stage] = isStage(reading) ? [part] : reading.upstream;
    if (!isPart(stage)) continue;
    yield {
      stage,
      outstanding: demandAt(reading),
      get needed() {
        return reading.needed?.(() => {}) ?? true;
      },
    };
  }
}

function* outputsOf(own: Reading): Generator<RunningStage> {
  for (const part of own.downstream) {
    if (!isPart(part)) continue;
    const reading = part._readPart();
    yield* isStage(reading) ? [part] : outputsOf(reading);
  }
}

/** The name of a stage. */
export function nameOf(part: Part): string {
  const { label, steps = [], supplier = part } = part._readPart();
  const own = label?.name ?? supplier.constructor.name.replace(/^_/, "");
  return [...steps.filter(Boolean).slice(0, -1), own].join("+");
}

/**
 * Looks into a running stage: what `sink` returned, a subscription, or a neighbour from another view. It changes
 * nothing, and shows no values. For anything else it returns `undefined`. `@sluice/inspect` is built on it.
 *
 * @example
 * ```ts
 * const subscription = never().pipe(prefix(3)).sink();
 * for (let view = viewStage(subscription); view; view = viewStage([...view.inputs][0]?.stage)) {
 *   console.log(view.name);
 * }
 * subscription.cancel();
 * // logs: sink, prefix, never
 * ```
 */
export function viewStage(stage: RunningStage | undefined): StageView | undefined {
  if (!isPart(stage)) return undefined;
  const reading = stage._readPart();
  const { held = 0, capacity, waitingFor, blockedBy, fedBy } = reading.supplier?.reportStatus?.() ?? {};
  return {
    stage,
    name: nameOf(stage),
    named: reading.label?.name !== undefined,
    shared: isJunction(stage),
    site: reading.label?.site,
    demand: demandAt(reading),
    asked: reading.asked,
    queued: (reading.queued ?? 0) + held,
    capacity: capacity ?? reading.capacity,
    passed: passedThrough(stage, reading),
    ended: reading.ended ?? false,
    waitingFor,
    blockedBy,
    inputs: { [Symbol.iterator]: () => inputsOf(reading, fedBy) },
    outputs: { [Symbol.iterator]: () => outputsOf(reading) },
  };
}

/** A subscriber that was connected under a tracer. */
export interface Counted {
  _received?: number;
}

function passedThrough(stage: Part, reading: Reading): number | undefined {
  // A junction sends to outlets, which do not count. What it sends is what has come in.
  const [next] = isJunction(stage) ? reading.upstream : reading.downstream;
  return ((isPart(next) ? next : stage) as Counted)._received;
}
