import { type GenericOperator, Inlet, type Publisher, produce, Stage, type Subscriber } from "@sluice/core";

class UpTo<Value, Failure> extends Stage<Value, Failure> {
  private allowed = 0;
  private passed = 0;
  private readonly control = new Inlet<number>(this.outlet, {
    value: (total) => {
      this.allowed = total;
      this.outlet.wake();
    },
    completion() {},
  });

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly totals: Publisher<number>,
  ) {
    super(downstream, upstream);
  }

  value(value: Value): void {
    this.passed++;
    this.outlet.send(value);
  }

  protected override begin(): void {
    this.control.topUp(Infinity);
    this.control.connect(this.totals);
    super.begin();
  }

  protected override pull(): void {
    this.inlet.topUp(Math.min(this.outlet.demand, this.allowed - this.passed));
  }

  protected override release(): void {
    this.control.cancel();
    super.release();
  }
}

/**
 * Turns a number into demand: asks upstream for as many values in all as the highest of `totals` so far, and for no
 * more than downstream wants. The page paces its results with it, and the server its search.
 */
export function upTo(totals: Publisher<number>): GenericOperator<never, "may be late"> {
  return (upstream) => produce((downstream) => new UpTo(downstream, upstream, totals));
}
