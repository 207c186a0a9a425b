import type { RunningStage, StageInput, StageView } from "@sluice/core";
import { type Cause, findCauses } from "../graph/causes";
import { gather } from "../graph/gather";
import { look } from "../graph/stages";

/** An input, which may stand for many of its name. */
export interface Folded extends StageInput {
  count: number;
}

/** What is drawn of one subscription. */
export interface Picture {
  /** The subscriber first. */
  readonly stages: { view: StageView; inputs: Folded[] }[];
  readonly truncated: boolean;
  readonly cause: Cause;
  /** The stages from the subscriber to the cause. */
  readonly path: ReadonlySet<RunningStage>;
}

const MOST_STAGES = 80;
const MOST_UNFOLDED = 4;
const LOOKS = 7;

/** The inputs of a stage. If it has many, one of each name stands for the rest: one on `path`, if there is any. */
function fold(view: StageView, path: ReadonlySet<RunningStage>): Folded[] {
  const inputs = Array.from(view.inputs, (input) => ({ ...input, count: 1 }));
  if (inputs.length <= MOST_UNFOLDED) return inputs;
  const byName = new Map<string, Folded>();
  for (const input of inputs) {
    const { name } = look(input.stage);
    const known = byName.get(name);
    byName.set(name, {
      ...(known && !path.has(input.stage) ? known : input),
      count: (known?.count ?? 0) + 1,
    });
  }
  return [...byName.values()];
}

/** Takes pictures of subscriptions. */
export class Camera {
  private readonly recent = new WeakMap<RunningStage, Cause[]>();

  /** A flowing pipeline waits now here and now there. Its bottleneck is where it waited most often of late. */
  take(root: RunningStage, flowing: boolean): Picture {
    const earlier = flowing
      ? (this.recent.get(root) ?? []).filter(({ view }) => !look(view.stage).ended)
      : [];
    const recent = [findCauses([root])[0] as Cause, ...earlier].slice(0, LOOKS);
    this.recent.set(root, recent);
    const votes = (cause: Cause) => recent.filter(({ view }) => view.stage === cause.view.stage).length;
    const cause = recent.reduce((best, each) => (votes(each) > votes(best) ? each : best));

    const path = new Set(cause.path().map(({ stage }) => stage));
    const folded = new Map<StageView, Folded[]>();
    const { views, truncated } = gather(path, [root], MOST_STAGES, (view) => {
      folded.set(view, fold(view, path));
      return folded.get(view) ?? [];
    });
    const stages = Array.from(views.values(), (view) => ({
      view,
      inputs: (folded.get(view) ?? fold(view, path)).filter(({ stage }) => views.has(stage)),
    }));
    return { stages, truncated, cause, path };
  }
}
