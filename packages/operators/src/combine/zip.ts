import {
  type Ending,
  finished,
  Inlet,
  named,
  Producer,
  produce,
  Queue,
  type Receiver,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { checkInputs, type Inputs, type Tuples, WINDOW } from "./inputs";

class Lane implements Receiver<unknown, unknown> {
  readonly inlet: Inlet<unknown, unknown>;
  readonly unpaired = new Queue<unknown>();
  ending: Ending<unknown> | undefined = undefined;

  constructor(private readonly zip: Zip<unknown>) {
    this.inlet = new Inlet(zip.outlet, this, () => this.unpaired.size === 0);
  }

  value(value: unknown): void {
    this.zip.laneValue(this, value);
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
  /** How many tuples were delivered since the inputs were last asked. Each made room for one more value of each. */
  private freed = 0;
  /** Whether a lane that has ended has given its last value. */
  private exhausted = false;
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

  laneValue(from: Lane, value: unknown): void {
    if (from.unpaired.size > 0 || this.empty > 1) {
      if (from.unpaired.size === 0) this.empty--;
      from.unpaired.push(value);
      return;
    }
    const { lanes, outlet } = this;
    // A literal is several times cheaper than a filled array, and pairs are the common case.
    const tuple =
      lanes.length === 2
        ? [this.take(lanes[0] as Lane, from, value), this.take(lanes[1] as Lane, from, value)]
        : this.takeAll(from, value);
    const direct = outlet.ready;
    outlet.send(tuple as Tuple);
    if (this.exhausted) this.endIfExhausted();
    if (direct) this.delivered();
    else if (this.failure) this.settle();
  }

  laneEnded(lane: Lane, ending: Ending<unknown>): void {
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
    // Half a window at a time, to make fewer requests.
    if (++this.freed >= WINDOW / 2) this.refill();
    if (this.failure) this.settle();
  }

  protected override release(): void {
    for (const lane of this.lanes) {
      lane.inlet.cancel();
      lane.unpaired.clear();
    }
  }

  protected override reportStatus(): StageStatus {
    return { held: this.lanes.reduce((held, lane) => held + lane.unpaired.size, 0) };
  }

  private takeAll(from: Lane, value: unknown): unknown[] {
    const tuple = [];
    for (const lane of this.lanes) tuple.push(this.take(lane, from, value));
    return tuple;
  }

  /** A lane's part of the tuple that `value` from `from` completes. */
  private take(lane: Lane, from: Lane, value: unknown): unknown {
    if (lane === from) return value;
    if (lane.unpaired.size === 1) {
      this.empty++;
      if (lane.ending) this.exhausted = true;
    }
    return lane.unpaired.shift();
  }

  private refill(): void {
    this.freed = 0;
    this.calls++;
    for (const { inlet, unpaired } of this.lanes) inlet.topUp(WINDOW - unpaired.size - this.outlet.queued);
    this.calls--;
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
  return named(
    "zip",
    produce((downstream) => new Zip(downstream, inputs)),
    inputs,
  );
}
