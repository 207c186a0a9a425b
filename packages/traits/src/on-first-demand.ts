import { Stage } from "@sluice/core";

/** Subscribes to an upstream of at most one value when downstream first asks, and not before. */
export class OnFirstDemand<Value, Failure> extends Stage<Value, Failure> {
  private started = false;

  protected override begin(): void {}

  protected override pull(): void {
    if (this.started) return;
    this.started = true;
    this.inlet.topUp(Infinity);
    super.begin();
  }

  value(value: Value): void {
    this.outlet.send(value);
  }
}
