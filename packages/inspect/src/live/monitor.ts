import type { Cancellable, RunningStage, StageView } from "@sluice/core";
import { type Cause, findCauses, type Kind } from "../graph/causes";
import { lineOf, look } from "../graph/stages";
import { Recorder } from "../tracing/recorder";
import { originOf } from "../tracing/trace";
import { Meter, REST_MS } from "./meter";

/** In the order of the list. */
export const STATUSES = ["held", "flowing", "waiting", "ended"] as const;
export type Status = (typeof STATUSES)[number];

/** One subscription, as it was when it last had its turn. */
export interface Member {
  readonly root: RunningStage;
  readonly group: Group;
  readonly seenAt: number;
  status: Status;
  /** The name of the stage that it waits for. */
  culprit: string;
  rate: number;
  /** Whether only its subscriber was looked at. */
  skimmed: boolean;
}

/** Subscriptions that one line made, with the same stages. */
export interface Group {
  readonly id: string;
  /** From the source to the subscriber. */
  readonly names: readonly string[];
  readonly site: string | null;
  members: Member[];
  /** When it last had any. */
  aliveAt: number;
  examinedAt: number;
  /** The index of the member that was examined last. */
  turn: number;
}

/** How long a refresh may examine subscriptions, while the inspected program waits. New ones get twice that. */
const BUDGET_MS = 25;
/** A group stays listed for a while, so that short subscriptions do not make the list jump. */
const LINGER_MS = 10_000;
const MOST_IN_LINE = 24;
/** In a group of more than this, a subscriber that has just had values is not examined any further. */
const CROWD = 100;

/** How long a pipeline may rest for each cause before it counts as held up. For the others it is only waiting. */
const PATIENCE_MS: Partial<Record<Kind, number>> = {
  circle: 0,
  unasked: 0,
  broken: REST_MS,
  subscriber: REST_MS,
  work: REST_MS,
};

/** Sorts the live subscriptions into groups and measures them, as many at each refresh as its budget allows. */
export class Monitor implements Cancellable {
  readonly meter = new Meter();
  /** How many subscriptions have not had a first turn. */
  unsorted = 0;
  private readonly recorder = new Recorder();
  private readonly byKey = new Map<string, Group>();
  private members = new Map<RunningStage, Member>();
  private groupsMade = 0;

  constructor() {
    this.recorder.catchUp();
  }

  get groups(): Group[] {
    return [...this.byKey.values()];
  }

  refresh(now: number): void {
    this.sort(now);
    for (const [key, group] of this.byKey) {
      if (group.members.length > 0) group.aliveAt = now;
      else if (now - group.aliveAt > LINGER_MS) this.byKey.delete(key);
    }
    this.takeTurns(now);
  }

  cancel(): void {
    this.recorder.cancel();
  }

  /** Fills the groups with the live subscriptions, and admits new ones for as long as the budget lasts. */
  private sort(now: number): void {
    const running = this.recorder.running();
    const before = this.members;
    const fresh = running.filter((root) => !before.has(root));
    // From both ends, so that a burst of thousands hides neither what started before it nor what started after.
    for (const take of [() => fresh.shift(), () => fresh.pop()]) {
      const deadline = performance.now() + BUDGET_MS;
      while (fresh.length > 0 && performance.now() < deadline) {
        const root = take() as RunningStage;
        before.set(root, this.admit(root, now));
      }
    }
    this.unsorted = fresh.length;
    this.members = new Map();
    for (const group of this.byKey.values()) group.members = [];
    for (const root of running) {
      const member = before.get(root);
      if (!member) continue;
      member.group.members.push(member);
      this.members.set(root, member);
    }
  }

  /** Examines a member of each group in turn, so that a large group does not keep the others waiting. */
  private takeTurns(now: number): void {
    const deadline = performance.now() + BUDGET_MS;
    let groups = this.groups.sort((a, b) => a.examinedAt - b.examinedAt);
    for (let round = 0; groups.length > 0; round++) {
      groups = groups.filter(({ members }) => members.length > round);
      for (const group of groups) {
        group.turn = (group.turn + 1) % group.members.length;
        group.examinedAt = now;
        this.examine(group.members[group.turn] as Member, now);
        if (performance.now() > deadline) return;
      }
    }
  }

  private admit(root: RunningStage, now: number): Member {
    const line = lineOf(look(root), MOST_IN_LINE);
    const names = line
      .filter((view, index) => !(view.shared && line[index - 1]?.name === view.name))
      .map(({ name }) => name)
      .reverse();
    const site = originOf(root);
    const key = JSON.stringify([site, names]);
    const group = this.byKey.get(key) ?? {
      id: String(++this.groupsMade),
      names,
      site,
      members: [],
      aliveAt: now,
      examinedAt: now,
      turn: 0,
    };
    this.byKey.set(key, group);
    const member: Member = {
      root,
      group,
      seenAt: now,
      status: "waiting",
      culprit: "",
      rate: 0,
      skimmed: false,
    };
    this.examine(member, now);
    return member;
  }

  private examine(member: Member, now: number): void {
    const root = look(member.root);
    const own = this.meter.read(root, now);
    const { skimmed } = member;
    member.skimmed = member.group.members.length > CROWD && own.movedAt === now;
    if (member.skimmed) {
      member.status = "flowing";
      member.rate = own.rate ?? 0;
      return;
    }
    const line = ownLine(root);
    // What the stages above sent while nobody looked must not pass for news.
    if (skimmed) for (const view of line.slice(1)) this.meter.forget(view);
    const motions = line.map((view) => this.meter.read(view, now));
    const movedAt = Math.max(...motions.map((motion) => motion.movedAt));
    const { kind, view } = findCauses([member.root])[0] as Cause;
    const patience = PATIENCE_MS[kind] ?? Infinity;
    // A stage such as `writeTo` sends nothing until the end, so the rate is that of the last stage that has one.
    member.rate = motions.find(({ rate }) => rate)?.rate ?? 0;
    member.culprit = view.name;
    if (now - Math.max(movedAt, member.seenAt) >= patience) member.status = "held";
    else member.status = now - movedAt < REST_MS ? "flowing" : "waiting";
  }
}

/** The stages above a subscriber, short of a junction, which may be moving for others. */
function ownLine(root: StageView): StageView[] {
  const line = lineOf(root, MOST_IN_LINE);
  const junction = line.findIndex((view) => view.shared && view !== root);
  return junction < 0 ? line : line.slice(0, junction);
}
