import { type RunningStage, refuse, type StageInput, type StageView, viewStage } from "@sluice/core";

/** What a cancellable that is no stage itself offers, to lead to the stages that it would cancel. */
export interface Holder {
  "~holds"(): Iterable<object>;
}

/** For what another view gave, and so is known to be a stage. */
export const look = (stage: RunningStage) => viewStage(stage) as StageView;

export function first<T>(items: Iterable<T>): T | undefined {
  const [item] = items;
  return item;
}

export const isSubscriber = (view: StageView) => view.asked !== undefined && !first(view.outputs);

/** Whether it has to be asked before it can move. A junction's demand is what it asks, not what it is asked. */
export const isUnasked = (view: StageView) => view.demand === 0 && !view.shared;

/** Whether its stage has asked it for a value that would help. */
export const isAwaited = (input: StageInput) => input.needed && input.outstanding !== 0;

/** The stages that `cancellable` stands for and that have not ended. */
export function rootsOf(caller: string, cancellable: unknown): RunningStage[] {
  const stages: RunningStage[] = [];
  let opaque = false;
  const found = new Set([cancellable]);
  for (const each of found) {
    const view = viewStage(each as RunningStage);
    const holder = each as Partial<Holder> | undefined;
    if (view) stages.push(view.stage);
    else if (typeof holder?.["~holds"] === "function") for (const held of holder["~holds"]()) found.add(held);
    else opaque = true;
  }
  if (opaque && stages.length === 0) throw refusal(caller, cancellable);
  return stages.filter((stage) => !look(stage).ended);
}

function refusal(caller: string, given: unknown): TypeError {
  const { cancel, sink, next, then } = Object(given) as Record<string, unknown>;
  if (sink)
    return new TypeError(`${caller}: a publisher does not run. Pass what its sink or assign returned.`);
  if (!cancel && !next && !then)
    refuse(caller, "cancellable", "what sink returned, a subscription or a bag", given);
  const what = cancel
    ? "this cancellable holds no pipeline that can be seen"
    : "a promise or an iterator hides its subscription";
  return new TypeError(`${caller}: ${what}. Pass what sink returned, or call trace() first and pass that.`);
}

/** A stage and those above it along the first inputs, the stage itself first. */
export function lineOf(view: StageView, most: number): StageView[] {
  const line = new Map([[view.stage, view]]);
  for (const each of line.values()) {
    const above = first(each.inputs)?.stage;
    if (above && line.size < most) line.set(above, look(above));
  }
  return [...line.values()];
}
