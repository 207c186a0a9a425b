// A pipeline that is nested too deeply overflows the stack, and then there is no room to pass that defect on. So the
// exception unwinds the stack instead, and the subscribers that it cut off are ended from a fresh one.
import { shared } from "../copies";
import type { Completion } from "../protocol";

/** The last part of a chain of stages, which can be ended without going through the others. */
export interface ChainEnd {
  readonly ended?: boolean;
  complete(completion: Completion<never>): void;
}

/** Enough stack for a stage to cancel its inputs and to tell the next one. */
const FRAMES_TO_END_A_STAGE = 1500;

/** From an overflow until all that it cut off has been ended: the engine's error. */
let overflow: Error | undefined;
const stranded: ChainEnd[] = [];

function descend(frames: number): number {
  return frames && descend(frames - 1) + 1;
}

/** Whether `cause` is a stack overflow that is being dealt with here. */
export function isUnwinding(cause: unknown): boolean {
  return overflow !== undefined && (cause as Error | undefined)?.message === overflow.message;
}

/**
 * Called by a stage that has met an exception, before it acts on it. Throws if the stack has no room for that.
 * Returns whether `cause` is such an overflow, in which case `end` is going to be given a defect that explains it.
 */
export function checkStack(end: ChainEnd | undefined, cause: unknown): boolean {
  try {
    descend(FRAMES_TO_END_A_STAGE);
  } catch (error) {
    if (overflow === undefined) {
      const advice =
        "A pipeline is nested too deeply for the stack. Use a flat form: concat(...all), concatMap, expand or repeat.";
      const completion = { kind: "defect", cause: new RangeError(advice, { cause }) } as const;
      queueMicrotask(() => endStranded(completion));
      overflow = error as Error;
    }
    if (end) stranded.push(end);
    throw error;
  }
  if (!end || !isUnwinding(cause)) return false;
  stranded.push(end);
  return true;
}

function endStranded(completion: Completion<never>): void {
  // The last was met furthest downstream, and ending it cancels the others. It can overflow again, and add more.
  for (let end = stranded.pop(); end; end = stranded.pop()) {
    if (end.ended) continue;
    const others = stranded.length;
    try {
      end.complete(completion);
      // It has been handled or reported. Stages that the overflow cut loose must not report it again.
      if (stranded.length === others) shared().add(completion);
    } catch (cause) {
      if (!isUnwinding(cause)) throw cause;
    }
  }
  overflow = undefined;
}
