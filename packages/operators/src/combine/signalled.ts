import { type BufferOptions, Inlet, type Publisher, Stage, type Subscriber } from "@sluice/core";

/**
 * A stage that acts on each value of a second publisher. That one is subscribed first and asked for everything. Its
 * finish changes nothing, and its failure is handled as upstream's is.
 */
export abstract class Signalled<Input, Output> extends Stage<Input, unknown, Output> {
  private readonly signals: Inlet<unknown, unknown>;

  constructor(
    downstream: Subscriber<Output, unknown>,
    upstream: Publisher<Input, unknown>,
    private readonly trigger: Publisher<unknown, unknown>,
    buffer?: BufferOptions,
  ) {
    super(downstream, upstream, buffer);
    this.signals = new Inlet(this.outlet, {
      value: () => this.signal(),
      completion: (ending) => {
        if (ending.kind === "failure") this.completion(ending);
      },
    });
  }

  protected abstract signal(): void;

  protected override begin(): void {
    this.signals.topUp(Infinity);
    this.signals.connect(this.trigger);
    super.begin();
  }

  protected override release(): void {
    super.release();
    this.signals.cancel();
  }
}
