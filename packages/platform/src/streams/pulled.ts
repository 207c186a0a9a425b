import {
  type Cancellable,
  operator,
  type Publisher,
  produce,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";

/** A foreign stream, as {@link Pulled} fills it. */
export interface Conduit<Value> {
  push(value: Value): void;
  /** Whether every value pushed has been read. */
  isEmpty(): boolean;
  close(): void;
  /** Breaks the stream, which drops the values that it holds. */
  break(reason: unknown): void;
}

/** Lets one value through each time it is opened. */
class Gate<Value> extends Stage<Value, unknown> {
  private asked = false;

  open(): void {
    this.asked = true;
    this.outlet.wake();
  }

  protected override pull(): void {
    if (this.asked) this.inlet.topUp(1);
  }

  value(value: Value): void {
    this.asked = false;
    this.outlet.send(value);
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.asked ? undefined : "its stream to be read" };
  }
}

/** Feeds a foreign stream that pulls one value at a time, and keeps a failure from overtaking its values. */
export class Pulled<Value> implements Cancellable {
  private gate: Gate<Value> | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;
  private readonly subscription: Cancellable;

  constructor(
    name: string,
    publisher: Publisher<Value, unknown>,
    private readonly conduit: Conduit<Value>,
  ) {
    const gated = operator(name, (upstream: Publisher<Value, unknown>) =>
      produce((downstream: Subscriber<Value, unknown>) => {
        this.gate = new Gate(downstream, upstream);
        return this.gate;
      }),
    );
    this.subscription = gated(publisher).sink({
      value: conduit.push,
      finished: conduit.close,
      defect: conduit.break,
      failure: (error) => {
        if (conduit.isEmpty()) conduit.break(error);
        else this.failure = { error };
      },
    });
  }

  pull(): void {
    if (this.failure) this.conduit.break(this.failure.error);
    else this.gate?.open();
  }

  cancel(): void {
    this.subscription.cancel();
  }
}
