import type { Part, RunningStage, Watcher } from "./part";
import { type StageView, viewStage } from "./view";

/** Every stage that could set this one going. None, if something outside the pipeline could. */
function* waitsOf(view: StageView): Iterable<RunningStage> {
  if (!view.named) return;
  if (view.waitingFor) return yield* view.blockedBy ?? [];
  if (view.demand === 0) return yield* view.outputs;
  for (const input of view.inputs) if (input.outstanding !== 0) yield input.stage;
}

/**
 * Searches depth first for anything that can end the wait of `start`. It returns a circle if there is nothing, and
 * how many of the stages that it added to `seen` need watching. Those from the holder of a slot on do not: that
 * watches itself, or all who wait for the slot would search again at each of its moves.
 */
function findDeadlock(start: RunningStage, seen: Set<RunningStage>): [number, (StageView[] | undefined)?] {
  const path: { view: StageView; waits: Iterator<RunningStage>; holderAt: number | undefined }[] = [];
  let circle: StageView[] | undefined;
  let step: IteratorResult<RunningStage> = { done: false, value: start };
  do {
    if (step.done) {
      path.pop();
    } else if (seen.has(step.value)) {
      const stage = step.value;
      const index = circle ? -1 : path.findIndex(({ view }) => view.stage === stage);
      if (index >= 0) circle = path.slice(index).map(({ view }) => view);
    } else {
      const view = viewStage(step.value) as StageView;
      const waits = waitsOf(view)[Symbol.iterator]();
      const last = path.at(-1);
      const holds = last?.view.waitingFor && view.shared && !view.waitingFor;
      const holderAt = last?.holderAt ?? (holds ? seen.size : undefined);
      seen.add(step.value);
      path.push({ view, waits, holderAt });
      step = waits.next();
      if (step.done) return [holderAt ?? seen.size];
      continue;
    }
    step = path.at(-1)?.waits.next() ?? step;
  } while (path.length > 0);
  return [seen.size, circle];
}

/**
 * Calls `onDeadlock` with a circle of stages, if `stage` ever comes to wait for nothing but stages that
 * wait in turn. A timer, a running call, a subscriber or a stage with no name on the way rules that out for as long
 * as it is there. It looks in a microtask, when nothing is under way. A running `Junction` in another's `blockedBy`
 * needs a watch of its own. The result stops the watch.
 */
export function watchForDeadlock(stage: RunningStage, onDeadlock: (circle: StageView[]) => void): () => void {
  let state: "due" | "watching" | "stopped" = "watching";
  const look = () => {
    if (state === "stopped") return;
    state = "watching";
    const seen = new Set<RunningStage>();
    const [watched, circle] = findDeadlock(stage, seen);
    for (const each of [...seen].slice(0, watched)) (each as Part)._watch?.(watcher);
    if (circle) onDeadlock(circle);
  };
  const watcher: Watcher = {
    changed() {
      if (state !== "watching") return;
      state = "due";
      queueMicrotask(look);
    },
  };
  watcher.changed();
  return () => {
    state = "stopped";
  };
}
