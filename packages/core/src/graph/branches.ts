import type { Labelled } from "./label";
import { isPart, type Part, partsFedBy, type RunningStage } from "./part";

/** `stage` and every part that its values can reach, each with the last stage on the way to it. */
function reachOf(stage: RunningStage): Map<RunningStage, Part | undefined> {
  const reach = new Map<RunningStage, Part | undefined>([[stage, undefined]]);
  for (const [part, before] of reach) {
    if (!isPart(part)) continue;
    const { label, downstream } = part._readPart();
    for (const next of partsFedBy(downstream)) if (!reach.has(next)) reach.set(next, label ? part : before);
  }
  return reach;
}

/** `stage` and every part of the running pipeline that its values can reach, nearest first. */
export function downstreamOf(stage: RunningStage): RunningStage[] {
  return [...reachOf(stage).keys()];
}

/**
 * How a new subscriber of a `Junction` stands to the outlets of its `branches`, oldest first. It is a `"stranger"`
 * unless it belongs to the subscription of the oldest. Then it is an `"inner"` if it was made of a value from one of
 * them, as by `flatMap`, and otherwise a `"sibling"`, as in a `zip`.
 */
export function relationTo(
  branches: Iterable<RunningStage>,
  subscriber: object,
): "stranger" | "inner" | "sibling" {
  const own = reachOf(subscriber);
  let relation: "stranger" | "sibling" = "stranger";
  for (const branch of branches) {
    const [join, before] = [...reachOf(branch)].find(([part]) => own.has(part)) ?? [];
    if (isPart(join)) {
      const { upstream, inputs } = join._readPart().label ?? {};
      if (upstream && !inputs && upstream._stageLabel === before?._readPart().label) return "inner";
      relation = "sibling";
    }
    if (relation === "stranger") break;
  }
  return relation;
}

/** By how many ways `source` is an input of `publisher`, as far as the names that `operator` and `named` gave tell. */
export function countUses(publisher: object, source: object): number {
  const counts = new Map<Labelled, number>([[source, 1]]);
  const pending: Labelled[] = [publisher];
  for (let each = pending.at(-1); each; each = pending.at(-1)) {
    const { upstream, inputs = [] } = each._stageLabel ?? {};
    const parts = upstream ? [upstream, ...inputs] : inputs;
    const visited = counts.has(each);
    const unknown = visited ? [] : parts.filter((part) => !counts.has(part));
    for (const part of unknown) pending.push(part);
    if (unknown.length > 0) continue;
    pending.pop();
    if (!visited)
      counts.set(
        each,
        parts.reduce((sum, part) => sum + (counts.get(part) ?? 0), 0),
      );
  }
  return counts.get(publisher) ?? 0;
}
