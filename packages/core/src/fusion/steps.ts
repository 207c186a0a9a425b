import { defect, nobody } from "../blocks/defect";
import { Link } from "../blocks/link";
import type { Demand, Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";

type Callback = (first: unknown, second?: unknown) => unknown;

/** Neighbouring steps that share a stage. An array, because copying one is cheap. */
type Run = [
  upstream: Publisher<unknown, unknown>,
  filter: Callback | 0,
  map: Callback | 0,
  scan: Callback | 0,
  seed: unknown,
  lastSlot: number,
];

/** A stage that filters, then maps, then scans. It does those of the three that it has a callback for. */
class Steps extends Link<unknown, unknown> {
  readonly #run: Run;
  #total: unknown;

  constructor(downstream: Subscriber<unknown, unknown>, run: Run) {
    super(downstream);
    this.#run = run;
    this.#total = run[4];
  }

  receive(value: unknown): Demand {
    const filter = this.#run[1];
    const map = this.#run[2];
    const scan = this.#run[3];
    try {
      if (filter && !filter(value)) return 1;
      // A callback that cancels keeps the value from the later ones, as it would between separate stages.
      if (map && this.downstream !== nobody) value = map(value);
      if (scan && this.downstream !== nobody) value = this.#total = scan(this.#total, value);
    } catch (cause) {
      return this.end(defect(cause));
    }
    return this.downstream.receive(value);
  }
}

function startRun(this: { _data: Run }, downstream: Subscriber<unknown, unknown>): void {
  this._data[0].subscribe(new Steps(downstream, this._data));
}

/**
 * The engine of `filter` (slot 1), `map` (2) and `scan` (3, with a seed). A step shares the stage of the one before
 * it if its slot is higher, which saves a polymorphic call per value. The caller states the operator's type.
 */
export function fusedStep<Step>(
  slot: 1 | 2 | 3,
  callback: (...values: never[]) => unknown,
  seed?: unknown,
): Step {
  return ((upstream: Source<unknown, unknown, never> & { _data: Run }) => {
    const run: unknown[] =
      upstream._start === startRun && upstream._data[5] < slot
        ? [...upstream._data]
        : [upstream, 0, 0, 0, 0, 0];
    run[slot] = callback;
    run[4] = seed;
    run[5] = slot;
    return new Source(startRun, run);
  }) as Step;
}
