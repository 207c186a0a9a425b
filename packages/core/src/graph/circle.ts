import { isPart, type Part, partsFedBy, type RunningStage, type Watcher } from "./part";

/**
 * Tells a `Junction` whether a branch that takes no values is slow, or is waiting for one of the junction's other
 * branches: a circle, which only more room in that branch can end. It goes by the links and the demand of the
 * stages, never by time.
 */
export class CircleFinder {
  /** The stages that have demand, and for which the branch last looked at waits. */
  private readonly joins = new Set<Part>();
  private readonly watcher: Watcher;

  /** @param changed - Called once after `isInCircle` has said no, when the answer may be different. */
  constructor(
    private readonly junction: RunningStage,
    changed: () => void,
  ) {
    this.watcher = {
      changed: () => {
        this.joins.clear();
        changed();
      },
      waitingAt: (stage) => (this.joins.has(stage) ? (junction as Part) : undefined),
    };
  }

  /** Whether the outlet `branch`, which has no demand, gets none until the junction sends more. */
  isInCircle(branch: RunningStage): boolean {
    const seen: Part[] = [];
    this.findJoins(branch as Part, seen);
    if (this.joins.size > 0 && this.isAwaitedAtJoin(seen)) return true;
    for (const part of seen) part._watch?.(this.watcher);
    return false;
  }

  /** A stage without demand waits for the one below it. So go down, to the first that has demand and does not ask. */
  private findJoins(branch: Part, seen: Part[]): void {
    this.joins.clear();
    const held = new Set([branch]);
    for (const part of held) {
      const { label, demand = 0, busy, downstream } = part._readPart();
      seen.push(part);
      if (busy) continue;
      if (label && demand > 0) this.joins.add(part);
      else for (const next of downstream) if (isPart(next)) held.add(next);
    }
  }

  /** Goes down from the junction, through all that has asked for a value and needs it. */
  private isAwaitedAtJoin(seen: Part[]): boolean {
    const waiting = new Set([this.junction as Part]);
    for (const part of waiting) {
      const { demand, busy, needed, downstream, watchers = [] } = part._readPart();
      seen.push(part);
      if (demand === 0 || busy || needed?.((stage) => seen.push(stage as Part)) === false) {
        // An inlet is watched through its owner.
        for (const next of downstream) if (isPart(next)) seen.push(next);
        continue;
      }
      if (this.joins.has(part)) return true;
      for (const next of partsFedBy(downstream)) waiting.add(next);
      // Another junction that is held up at this stage waits too, and so do its branches.
      for (const watcher of watchers) {
        const other = watcher.waitingAt?.(part);
        if (other) waiting.add(other);
      }
    }
    return false;
  }
}
