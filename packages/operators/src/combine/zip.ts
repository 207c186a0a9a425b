import {
  type Ending,
  finished,
  Inlet,
  Producer,
  produce,
  Queue,
  type Receiver,
  type Subscriber,
} from "@sluice/core";
import { checkInputs, type Inputs, type Tuples, WINDOW } from "./inputs";

class Lane implements Receiver<unknown, unknown> {
  readonly inlet: Inlet<unknown, unknown>;
  readonly unpaired = new Queue<unknown>();
  ending: Ending<unknown> | undefined = undefined;

  constructor(private readonly zip: Zip<unknown>) {
    this.inlet = new Inlet(zip.outlet, this);
  }

  value(value: unknown): void {
    this.unpaired.push(value);
    if (this.unpaired.size === 1) this.zip.laneFilled();
  }

  completion(ending: Ending<unknown>): void {
    this.ending = ending;
    this.zip.laneEnded(this, ending);
  }
}

export class Zip<Tuple> extends Producer<Tuple, unknown> {
  private readonly lanes: Lane[];
  /** How many lanes have no unpaired value. */
  private empty: number;
  private anyEnded = false;
  private failure: Ending<unknown> | undefined = undefined;
  /** How many calls into inputs are on the stack. Such an input may be about to send more. */
  private calls = 0;

  constructor(
    downstream: Subscriber<Tuple, unknown>,
    private readonly inputs: Inputs,
  ) {
    super(downstream);
    this.lanes = inputs.map(() => new Lane(this as Zip<unknown>));
    this.empty = inputs.length;
  }

  laneFilled(): void {
    if (--this.empty > 0) return;
    const lanes = this.lanes;
    const tuple = new Array(lanes.length);
    for (let index = 0; index < lanes.length; index++) {
      const unpaired = (lanes[index] as Lane).unpaired;
      tuple[index] = unpaired.shift();
      if (unpaired.size === 0) this.empty++;
    }
    this.outlet.send(tuple as Tuple);
    this.refill();
  }

  laneEnded(lane: Lane, ending: Ending<unknown>): void {
    this.anyEnded = true;
    if (ending.kind === "failure") this.failure ??= ending;
    // A finish behind unpaired values changes nothing yet, and a look at every lane for each would be quadratic.
    if (this.failure || lane.unpaired.size === 0) this.settle();
  }

  protected override begin(): void {
    if (this.lanes.length === 0) this.outlet.complete(finished);
    this.lanes.forEach((lane, index) => {
      if (this.failure) this.outlet.complete(this.failure);
      this.calls++;
      lane.inlet.topUp(WINDOW);
      lane.inlet.connect(this.inputs[index] as Inputs[number]);
      this.calls--;
    });
    this.settle();
  }

  protected override delivered(): void {
    this.refill();
  }

  protected override release(): void {
    for (const lane of this.lanes) {
      lane.inlet.cancel();
      lane.unpaired.clear();
    }
  }

  private refill(): void {
    if (this.anyEnded) this.endIfExhausted();
    const lanes = this.lanes;
    for (let index = 0; index < lanes.length; index++) {
      const { inlet, unpaired } = lanes[index] as Lane;
      const room = WINDOW - unpaired.size - this.outlet.queued;
      // Half a window at a time, to make fewer requests.
      if (room - inlet.outstanding < WINDOW / 2) continue;
      this.calls++;
      inlet.topUp(room);
      this.calls--;
    }
    if (this.failure) this.settle();
  }

  private endIfExhausted(): void {
    for (const { ending, unpaired } of this.lanes)
      if (ending && unpaired.size === 0) this.outlet.complete(ending);
  }

  /** A failure waits only for partners that are ready and were held back by the subscriber's pace. */
  private settle(): void {
    this.endIfExhausted();
    if (!this.failure || this.calls > 0) return;
    if (this.lanes.some((lane) => lane.unpaired.size === 0 && lane.inlet.outstanding > 0)) {
      this.outlet.complete(this.failure);
    }
  }
}

/**
 * Emits the first values of all inputs as a tuple, then the second ones, and so on. It finishes when a finished
 * input has no value left; a failure discards the values that have no partner ready. It asks each input for at most
 * 256 values ahead of the subscriber, so a fast input waits for a slow one.
 *
 * @example
 * ```ts
 * zip(range(1, Infinity), from(["gold", "silver"])).sink(([place, medal]) => console.log(place, medal));
 * // logs: 1 gold, 2 silver
 * ```
 */
export function zip<Ps extends Inputs>(...inputs: Ps): Tuples<Ps> {
  checkInputs("zip", inputs);
  return produce((downstream) => new Zip(downstream, inputs));
}
