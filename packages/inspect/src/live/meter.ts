import type { RunningStage, StageView } from "@sluice/core";

/** How a stage has moved lately. */
export interface Motion {
  /** Values a second. Undefined until it has been looked at twice. */
  rate: number | undefined;
  /** When it was last seen to have sent a value. */
  movedAt: number;
  passed: number;
  at: number;
}

const SHORTEST_MS = 200;
/** Older measurements fade over this time, so that a slow stream does not flicker between 0 and 2. */
const SMOOTHING_MS = 1500;
/** After this long with no value, a stage is at rest. */
export const REST_MS = 3000;

/** Turns the counts of stages into rates. */
export class Meter {
  private readonly motions = new WeakMap<RunningStage, Motion>();

  read({ stage, passed = 0 }: StageView, now: number): Motion {
    const motion = this.motions.get(stage) ?? { rate: undefined, movedAt: -Infinity, passed, at: now };
    this.motions.set(stage, motion);
    const elapsed = now - motion.at;
    if (elapsed < SHORTEST_MS) return motion;
    const latest = ((passed - motion.passed) * 1000) / elapsed;
    if (latest > 0) motion.movedAt = now;
    const kept = motion.rate ? Math.exp(-elapsed / SMOOTHING_MS) : 0;
    motion.rate = now - motion.movedAt > REST_MS ? 0 : (motion.rate ?? 0) * kept + latest * (1 - kept);
    motion.passed = passed;
    motion.at = now;
    return motion;
  }

  forget({ stage }: StageView): void {
    this.motions.delete(stage);
  }
}
