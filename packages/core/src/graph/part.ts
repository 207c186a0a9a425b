import type { ChainEnd } from "../defects/stack-overflow";
import type { Demand } from "../protocol";
import type { Label } from "./label";

/** A stage of a running pipeline. Compare it, keep it as a key, or pass it to `viewStage`. */
export type RunningStage = object;

/** What a stage knows of itself that its outlet and inlets do not. */
export interface StageStatus {
  /** How many values it holds outside its outlet's queue. */
  held?: number | undefined;
  /** How many values it may hold in all, if that is not the size of its outlet's buffer. */
  capacity?: number | undefined;
  /** What it waits for beside demand and its inputs, to follow "waits for": `"3 calls that have not returned"`. */
  waitingFor?: string | undefined;
  /** The stages that `waitingFor` depends on, such as those that hold the slots of a queue. */
  blockedBy?: Iterable<RunningStage> | undefined;
  /** The `Junction` that it is a branch of. */
  fedBy?: RunningStage | undefined;
}

/**
 * Says whether a producer would get any further with a value from one of its inlets. If the answer depends on other
 * stages, it passes each to `dependsOn`.
 */
export type Needed = (dependsOn: (stage: RunningStage) => void) => boolean;

/** Wants to hear, once, when what a stage waits for may have changed. */
export interface Watcher {
  changed(): void;
  /** The junction that it works for, if that waits for `stage`. */
  waitingAt?(stage: Part): Part | undefined;
}

/** A part's own state and neighbours. A neighbour that is no part is hand-written, or has ended. */
export interface Reading {
  /** Undefined for the parts that only lead into a stage: an inlet, and the port of a relay. */
  label?: Label | undefined;
  upstream: Iterable<unknown>;
  downstream: Iterable<unknown>;
  /** Values that were asked for and have not passed it. Undefined if requests pass through it uncounted. */
  demand?: Demand | undefined;
  queued?: number | undefined;
  capacity?: number | undefined;
  ended?: boolean | undefined;
  /** Whether a call into it is on the stack, so that it may be about to move. */
  busy?: boolean | undefined;
  needed?: Needed | undefined;
  /** For a guard: whether its subscriber has ever asked. */
  asked?: boolean | undefined;
  /** The operators that share it, if it is fused. */
  steps?: (string | undefined)[] | undefined;
  /** The object whose class names it, and which may report a status. */
  supplier?: { reportStatus?(): StageStatus } | undefined;
  watchers?: Set<Watcher> | undefined;
}

/**
 * A piece of a running pipeline that one of the building blocks made, in this copy of the package or another. Parts
 * keep the protocol's rules and never throw at each other, so they are connected with no guard between them.
 */
export interface Part {
  /** @internal */
  _readPart(): Reading;
  /** @internal The end of the chain that it sends into. */
  readonly _chainEnd?: ChainEnd | undefined;
  /** @internal Only on the parts that count demand. */
  _watch?(watcher: Watcher): void;
}

/** A subject is no part. As a subscriber it stands behind a guard, and passes values on to outlets of its own. */
interface Forwarder {
  /** @internal */
  _forwardsTo(): Iterable<unknown>;
}

export function isPart(value: unknown): value is Part {
  return (value as Partial<Part> | undefined)?._readPart !== undefined;
}

/** The parts that values go on to from `downstream`, also through a subject. */
export function* partsFedBy(downstream: Iterable<unknown>): Generator<Part> {
  for (const next of downstream) {
    for (const each of (next as Partial<Forwarder>)._forwardsTo?.() ?? [next]) if (isPart(each)) yield each;
  }
}

/** A `Junction` is the only part that reports its own status. */
export function isJunction(value: unknown): value is Part {
  return isPart(value) && (value._readPart().supplier as unknown) === value;
}

/**
 * What may be a part. Stages read `_chainEnd` from it themselves: one function for that would meet every class, and
 * make subscribing a tenth slower.
 */
export type MaybePart = object & Partial<Part>;
