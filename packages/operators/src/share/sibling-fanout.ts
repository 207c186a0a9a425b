import { Queue, type RunningStage, relationTo, type Subscriber, viewStage } from "@sluice/core";
import { DEFAULT_LEAD, Fanout } from "./fanout";

/**
 * A fanout that starts for its first branch, before that one's siblings in a `zip` or `merge` have subscribed. Under
 * unlimited demand a synchronous upstream would end at once, and start again for each sibling. Under less it is held
 * back part of the way, and a sibling that joined there would miss the start. So this keeps the start.
 */
export class SiblingFanout<Value, Failure> extends Fanout<Value, Failure> {
  /** Whether upstream has given all that was asked for at once, and has been held back. Unknown during the first call. */
  private synchronous: boolean | undefined = undefined;
  /** All the values so far, while there are few and upstream may be synchronous. */
  private opening: Queue<Value> | undefined = new Queue(Infinity);
  private calls = 0;
  private hasSiblings = false;

  /** What `downstream` gets before the live values. Undefined if it is owed more than has been kept. */
  backlogFor(downstream: Subscriber<Value, Failure>): Queue<Value> | undefined {
    const missed = this.synchronous !== false && !this.completion && this.sent > this.history.size;
    if (!missed || relationTo(this.branches(), downstream) !== "sibling") return this.history;
    // The branch that made the first call has left, and only its inners remain. This is one more of them.
    const [oldest] = this.members;
    if (!this.synchronous && !this.hasSiblings && oldest?.joinedAt) return this.history;
    this.hasSiblings = true;
    if (this.calls === 0) this.readAhead();
    // Where upstream turns out to pause, or to end with a replay, a fast subscriber would have met that too.
    const replays = this.completion?.kind === "finished" && this.sharing.replay > 0;
    return this.synchronous === false || replays ? this.history : this.opening;
  }

  protected override callUpstream(call: () => void): void {
    this.calls++;
    call();
    if (--this.calls > 0) return;
    this.synchronous ??= true;
    this.notePause();
  }

  protected override remember(value: Value): void {
    super.remember(value);
    if (this.sent < DEFAULT_LEAD) this.opening?.push(value);
    else this.opening = undefined;
  }

  private notePause(): void {
    if (!this.synchronous || !this.inlet?.outstanding || !this.upstreamPauses()) return;
    this.synchronous = false;
    this.opening = undefined;
  }

  /** Whether a request is unmet for any reason but that another synchronous fanout is being held back. */
  private upstreamPauses(): boolean {
    const asked = new Set<RunningStage>([this]);
    for (const stage of asked) {
      if (stage !== this && stage instanceof SiblingFanout) {
        if (stage.synchronous === false) return true;
        continue;
      }
      const { inputs = [], waitingFor } = viewStage(stage) ?? {};
      const open = [...inputs];
      if (open.length === 0 || (waitingFor && stage !== this)) return true;
      for (const input of open) if (input.outstanding !== 0) asked.add(input.stage);
    }
    return false;
  }

  /** Finds out whether upstream goes on at once, as far as the lead and the opening have room. */
  private readAhead(): void {
    this.notePause();
    while (this.synchronous && this.inlet && this.sent < DEFAULT_LEAD && this.lag < this.sharing.lead) {
      const before = this.sent;
      this.ask(1);
      if (this.sent === before) return;
    }
  }
}
