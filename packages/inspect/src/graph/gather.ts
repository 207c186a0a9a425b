import { QUEUE_LIMIT, type RunningStage, type StageInput, type StageView } from "@sluice/core";
import { first, isSubscriber, look } from "./stages";

/** The part of the running graph that is shown. */
export interface Gathered {
  readonly views: Map<RunningStage, StageView>;
  /** Whether stages were left out at the limit. */
  readonly truncated: boolean;
}

/**
 * Up to `most` stages: `wanted` first, then all that flows into those. Where they end in no subscriber, as a
 * connection does, also all that they flow into.
 */
export function gather(
  wanted: Iterable<RunningStage>,
  roots: readonly RunningStage[],
  most: number,
  inputsOf: (view: StageView) => Iterable<StageInput> = (view) => view.inputs,
): Gathered {
  const views = new Map<RunningStage, StageView>();
  let truncated = false;
  const add = (stage: RunningStage) => {
    if (views.has(stage)) return true;
    if (views.size < most) views.set(stage, look(stage));
    else truncated = true;
    return !truncated;
  };
  for (const stage of wanted) if (!add(stage)) break;
  for (const stage of roots) if (!add(stage)) break;
  for (const view of views.values()) for (const { stage } of inputsOf(view)) if (!add(stage)) break;
  const below = new Set(roots);
  for (const stage of below) {
    for (const output of views.get(stage)?.outputs ?? []) {
      if (!add(output)) break;
      below.add(output);
    }
  }
  return { views, truncated };
}

export function roleOf(view: StageView): "source" | "operator" | "junction" | "branch" | "subscriber" {
  if (view.shared) return "junction";
  if (isSubscriber(view)) return "subscriber";
  const input = first(view.inputs);
  if (!input) return "source";
  return look(input.stage).shared ? "branch" : "operator";
}

/** How many values a stage may hold: its size, or else what it holds and has asked for. Null if it holds none and has no size. */
export function capacityOf(view: StageView): number | null {
  const { capacity = Infinity } = view;
  if (capacity < Infinity) return Math.max(capacity, view.queued);
  if (view.queued === 0) return null;
  let room = first(view.inputs) ? view.queued : Infinity;
  for (const { outstanding = Infinity } of view.inputs) room += outstanding;
  return Math.max(Math.min(room, QUEUE_LIMIT), view.queued);
}

/** The views in the order in which values flow: each after its inputs, except round a circle. */
export function sourcesFirst(views: Gathered["views"], roots: readonly RunningStage[]): StageView[] {
  const ordered: StageView[] = [];
  const left = new Map(views);
  const open: { view: StageView; inputs: Iterator<StageInput> }[] = [];
  const enter = (stage: RunningStage) => {
    const view = left.get(stage);
    if (view) open.push({ view, inputs: view.inputs[Symbol.iterator]() });
    left.delete(stage);
  };
  for (const start of [...roots, ...views.keys()]) {
    enter(start);
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const step = top.inputs.next();
      if (step.done) {
        ordered.push(top.view);
        open.pop();
      } else {
        enter(step.value.stage);
      }
    }
  }
  return ordered;
}
