import { checkFunction } from "../checks/checks";
import type { Label, Labelled } from "../graph/label";

/** One step of `pipe`. `index` counts from 0. */
export function applyStep(input: unknown, step: (input: never) => unknown, index: number): unknown {
  if (typeof step !== "function") checkFunction("pipe", `step ${index + 1}`, step);
  let result: { _stageLabel?: Label } | undefined;
  try {
    result = step(input as never) as typeof result;
  } catch (cause) {
    // RxJS's operators cannot be told from other functions until they refuse a publisher, in these words.
    if (!/^Unable to lift/.test((cause as Error | undefined)?.message ?? "")) throw cause;
    const message = `pipe: step ${index + 1} is an RxJS operator. Import it from @sluice/operators instead.`;
    throw new TypeError(message, { cause });
  }
  // An operator that has no name still shows what it was piped from.
  const label = result?._stageLabel;
  if (result && label && !label.name && !label.upstream && result !== input) {
    result._stageLabel = { ...label, upstream: input as Labelled };
  }
  return result;
}
