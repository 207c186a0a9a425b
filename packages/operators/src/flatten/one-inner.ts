import { type Ending, finished, Inlet, type Publisher, pour, type Subscriber, Switcher } from "@sluice/core";
import { innerFor, type Transform } from "./inner";

/** The engine of the operators that run one inner publisher at a time. They differ in what a new value does. */
export abstract class OneInner<Input, Output, Failure> extends Switcher<Output, Failure> {
  protected readonly outer: Inlet<Input, Failure>;
  protected outerEnding: Ending<Failure> = finished;
  /** Set while `transform` runs, when there is no inner yet but the stream must not end. */
  private starting = false;
  /** Set while an inner is being asked for values. The next one has to wait for that call, so it is not poured. */
  private pulling = false;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly operator: string,
    private readonly upstream: Publisher<Input, Failure>,
    private readonly transform: Transform<Input, Output, Failure>,
  ) {
    super(downstream);
    this.outer = new Inlet(this.outlet, {
      value: (value) => this.outerValue(value),
      completion: (ending) => this.outerEnded(ending),
    });
  }

  protected abstract outerValue(value: Input): void;

  protected outerEnded(ending: Ending<Failure>): void {
    if (ending.kind === "failure") this.outlet.complete(ending);
    else this.settle();
  }

  completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure") this.outlet.complete(ending);
    else this.settle();
  }

  /** Whether no inner is running or on its way. */
  protected get free(): boolean {
    return this.idle && !this.starting;
  }

  protected settle(): void {
    if (this.outer.closed && this.free) this.outlet.complete(this.outerEnding);
  }

  protected start(value: Input): void {
    if (this.outlet.ended) return;
    this.starting = true;
    const inner = innerFor(this.operator, this.transform, value);
    const poured = !this.pulling && pour(inner, this.outlet);
    this.starting = false;
    if (poured) this.settle();
    else this.switchTo(inner);
  }

  /** Asks upstream for everything, unless `askOuter` says otherwise. */
  protected askOuter(): void {
    this.outer.topUp(Infinity);
  }

  protected override begin(): void {
    this.askOuter();
    this.outer.connect(this.upstream);
  }

  protected override pull(): void {
    this.pulling = true;
    super.pull();
    this.pulling = false;
  }

  protected override release(): void {
    this.outer.cancel();
    super.release();
  }
}
