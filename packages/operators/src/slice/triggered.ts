import { type Ending, Inlet, type Publisher, type RunningStage, Stage, type Subscriber } from "@sluice/core";

/** A stage that waits for the first value of a second publisher. That one is subscribed first, and asked for one. */
export abstract class Triggered<Value, Failure, TriggerFailure> extends Stage<Value, Failure> {
  private readonly triggerInlet: Inlet<unknown, TriggerFailure>;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly trigger: Publisher<unknown, TriggerFailure>,
  ) {
    super(downstream, upstream);
    this.triggerInlet = new Inlet(
      this.outlet,
      {
        value: () => {
          this.fired();
          this.triggerInlet.cancel();
        },
        completion: (ending) => this.missed(ending),
      },
      (dependsOn) => this.needsTrigger(dependsOn),
    );
  }

  /** Whether the stream would get no further without the trigger. */
  protected needsTrigger(_dependsOn: (stage: RunningStage) => void): boolean {
    return true;
  }

  /** The trigger emitted. */
  protected abstract fired(): void;

  /** The trigger ended without a value. */
  protected abstract missed(ending: Ending<TriggerFailure>): void;

  protected override begin(): void {
    this.triggerInlet.topUp(1);
    this.triggerInlet.connect(this.trigger);
    this.connect();
  }

  /** Subscribes to upstream, unless the trigger has already ended the stream. */
  protected connect(): void {
    super.begin();
  }

  protected override release(): void {
    super.release();
    this.triggerInlet.cancel();
  }
}
