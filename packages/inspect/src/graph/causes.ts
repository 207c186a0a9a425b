import type { RunningStage, StageView } from "@sluice/core";
import { first, isAwaited, isSubscriber, isUnasked, look } from "./stages";

/** The kinds of cause, the likeliest fault first. */
export const KINDS = [
  "circle",
  "unasked",
  "broken",
  "subscriber",
  "work",
  "source",
  "idle",
  "timer",
] as const;
export type Kind = (typeof KINDS)[number];

/** A stage that waits for something outside the pipeline, and so holds up those that wait for it. */
export interface Cause {
  readonly kind: Kind;
  /** What follows the stage's name in a sentence. */
  readonly text: string;
  readonly view: StageView;
  /** Who waits for whom, from the subscription to this stage. */
  path(): StageView[];
  /** How many stages of this name wait for the same. */
  count: number;
}

type Finding = Pick<Cause, "kind" | "text">;

/** The search stops here, with what it has found. */
const MOST_SEARCHED = 500_000;

/** The stages of which one has to move before this one can. */
export function* waitsOf(view: StageView): Generator<RunningStage> {
  if (isUnasked(view)) return yield* view.outputs;
  if (view.blockedBy) return yield* view.blockedBy;
  let asking = false;
  for (const input of view.inputs) {
    if (!isAwaited(input)) continue;
    asking = true;
    yield input.stage;
  }
  // A junction asks for nothing while none of its branches does.
  if (view.shared && !asking && !view.waitingFor) yield* view.outputs;
}

function subscriberFinding(view: StageView): Finding | undefined {
  if (!first(view.inputs)) {
    return {
      kind: "broken",
      text: "has been given no subscription: a publisher above it has not called receiveSubscription",
    };
  }
  if (view.demand !== 0) return undefined;
  if (view.name === "for await") {
    return view.asked
      ? {
          kind: "subscriber",
          text: "has not asked for the next value: the body of the loop is still busy with the last",
        }
      : { kind: "unasked", text: "has never asked for a value: nobody has called its iterator's next()" };
  }
  return view.asked
    ? { kind: "subscriber", text: "has had all that it asked for, and has not asked for more" }
    : { kind: "unasked", text: "has never asked for a value: it has to call request(n) on its subscription" };
}

function kindOfWait(view: StageView, waitsForStage: boolean): Kind {
  // A stage that holds nothing and has asked upstream, such as `timeout`, is not what the others wait for.
  if (waitsForStage) return view.queued > 0 ? "work" : "timer";
  if (first(view.inputs) || view.queued > 0) return "work";
  // A subject that has sent before is less suspect than one that never has.
  return view.waitingFor?.startsWith("the next value") ? "idle" : "source";
}

/** Why the stage itself does not move, if that is not only because of its neighbours. */
function findingAt(view: StageView, waitsForStage: boolean): Finding | undefined {
  if (isSubscriber(view)) return subscriberFinding(view);
  if (waitsForStage && (isUnasked(view) || view.blockedBy)) return undefined;
  if (view.waitingFor) return { kind: kindOfWait(view, waitsForStage), text: `waits for ${view.waitingFor}` };
  if (waitsForStage) return undefined;
  if (view.shared) return { kind: "subscriber", text: "has no subscriber" };
  if (view.name === "never") return { kind: "idle", text: "sends nothing and does not end" };
  if (first(view.inputs))
    return { kind: "broken", text: "has been asked for a value, and asks its input for none" };
  return { kind: "source", text: "has been asked for a value, and has neither sent one nor ended" };
}

/** Where no wait leads out of the pipeline, following any of them leads round a circle. */
function circleFrom(root: RunningStage): Cause {
  const path = new Map<RunningStage, StageView>();
  let view = look(root);
  while (!path.has(view.stage)) {
    path.set(view.stage, view);
    view = look(first(waitsOf(view)) ?? view.stage);
  }
  const views = [...path.values()];
  const others = views
    .slice(views.findIndex(({ stage }) => stage === view.stage) + 1)
    .map(({ name }) => name);
  const through = [...others.slice(0, 8), ...(others.length > 8 ? ["…"] : [])].join(", ");
  return {
    kind: "circle",
    text: `waits for itself, through ${through}`,
    view,
    path: () => [...views, view],
    count: 1,
  };
}

/** Follows the waits from `roots` to where they end. The likeliest fault comes first, and of a kind the rarest. */
export function findCauses(roots: readonly RunningStage[]): Cause[] {
  const waiterOf = new Map<RunningStage, RunningStage | undefined>(roots.map((root) => [root, undefined]));
  const pathTo = (end: RunningStage) => {
    const path: StageView[] = [];
    for (let stage: RunningStage | undefined = end; stage; stage = waiterOf.get(stage))
      path.push(look(stage));
    return path.reverse();
  };
  const causes = new Map<string, Cause>();
  for (const stage of waiterOf.keys()) {
    const view = look(stage);
    let waitsForStage = false;
    for (const next of waitsOf(view)) {
      waitsForStage = true;
      if (waiterOf.size >= MOST_SEARCHED + roots.length) break;
      if (!waiterOf.has(next)) waiterOf.set(next, stage);
    }
    const finding = findingAt(view, waitsForStage);
    if (!finding) continue;
    const key = `${view.name} ${finding.text}`;
    const known = causes.get(key);
    if (known) known.count++;
    else causes.set(key, { ...finding, view, path: () => pathTo(stage), count: 1 });
  }
  if (causes.size === 0 && roots[0]) return [circleFrom(roots[0])];
  return [...causes.values()].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.count - b.count,
  );
}
