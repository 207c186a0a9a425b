import { type BufferOptions, Producer, type StageStatus, type Subscriber } from "@sluice/core";

/** What a branch tells the junction that feeds it. */
export interface Trunk<Value, Failure> {
  readonly sharing: { readonly lead: number };
  branchBegan(branch: Branch<Value, Failure>): void;
  ask(demand: number): void;
  branchAdvanced(branch: Branch<Value, Failure>): void;
  branchLeft(branch: Branch<Value, Failure>): void;
}

/** One subscriber of a shared stream. What it has not asked for waits in its outlet. */
export class Branch<Value, Failure> extends Producer<Value, Failure> {
  /** The name that `print` shows. */
  readonly description = "Member";
  /** Whether it is one of those furthest behind, who hold upstream back. */
  slowest = false;

  /** @param joinedAt - How many values had been sent when it joined. */
  constructor(
    downstream: Subscriber<Value, Failure>,
    buffer: BufferOptions,
    private trunk: Trunk<Value, Failure> | undefined,
    readonly joinedAt: number,
  ) {
    super(downstream, buffer);
  }

  protected override begin(): void {
    this.trunk?.branchBegan(this);
  }

  protected override pull(): void {
    this.trunk?.ask(this.outlet.demand);
  }

  protected override delivered(): void {
    if (this.slowest) this.trunk?.branchAdvanced(this);
  }

  protected override release(): void {
    const trunk = this.trunk;
    this.trunk = undefined;
    trunk?.branchLeft(this);
  }

  protected override reportStatus(): StageStatus {
    return { fedBy: this.trunk, capacity: this.trunk?.sharing.lead };
  }
}
