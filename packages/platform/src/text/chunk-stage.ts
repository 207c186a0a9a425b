import { type Ending, Stage, type StageStatus } from "@sluice/core";

/**
 * The base of an operator that takes chunks apart. It holds one chunk and stays at most one step ahead of the
 * demand: enough to end without being asked, and however large the chunk, nothing piles up.
 */
export abstract class ChunkStage<Input, InputFailure, Output, AddedFailure> extends Stage<
  Input,
  InputFailure,
  Output,
  InputFailure | AddedFailure
> {
  /** Set while a step is unfinished. Clear it and call `advance` to go on. */
  protected paused = false;
  private holding = false;
  private stepping = false;
  private ending: Ending<InputFailure> | undefined = undefined;

  /** Takes the next chunk. */
  protected abstract load(chunk: Input): void;

  /** Sends the next part of the chunk, if there is one. Returns whether any of the chunk may be left. */
  protected abstract step(): boolean;

  /** Sends what was kept back for a chunk that will not come. If it pauses, it is called again. */
  protected abstract flush(): void;

  protected fail(error: AddedFailure): void {
    this.outlet.complete({ kind: "failure", error });
  }

  value(chunk: Input): void {
    this.load(chunk);
    this.holding = true;
    this.advance();
  }

  override completion(ending: Ending<InputFailure>): void {
    this.ending = ending;
    this.advance();
  }

  protected override pull(): void {
    this.advance();
    if (!this.holding && !this.paused) this.inlet.topUp(1);
  }

  protected override delivered(): void {
    this.advance();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.holding ? 1 : 0 };
  }

  protected advance(): void {
    if (this.stepping) return;
    const outlet = this.outlet;
    this.stepping = true;
    while (this.holding && !this.paused && outlet.queued === 0 && !outlet.ended) this.holding = this.step();
    if (this.ending && !this.holding && !this.paused) {
      if (this.ending.kind === "finished" && !outlet.ended) this.flush();
      if (!this.paused) outlet.complete(this.ending);
    }
    this.stepping = false;
  }
}
