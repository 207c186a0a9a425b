import { defect, nobody } from "../blocks/defect";
import { Link } from "../blocks/link";
import type { Demand, Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";

type Callback = (first: unknown, second?: unknown) => unknown;

/** Neighbouring steps that share a stage. An array, because copying one is cheap. */
type Run = [
  upstream: Publisher<unknown, unknown>,
  filter: Callback | undefined,
  map: Callback | undefined,
  scan: Callback | undefined,
  seed: unknown,
  lastSlot: number,
];

/** A stage that filters, then maps, then scans. It does those of the three that it has a callback for. */
class Steps extends Link<unknown, unknown> {
  readonly #filter: Callback | undefined;
  readonly #map: Callback | undefined;
  readonly #scan: Callback | undefined;
  #total: unknown;

  constructor(downstream: Subscriber<unknown, unknown>, run: Run) {
    super(downstream);
    this.#filter = run[1];
    this.#map = run[2];
    this.#scan = run[3];
    this.#total = run[4];
  }

  receive(value: unknown): Demand {
    const filter = this.#filter;
    const map = this.#map;
    const scan = this.#scan;
    try {
      if (filter !== undefined && !filter(value)) return 1;
      // A callback that cancels keeps the value from the later ones, as it would between separate stages.
      if (map !== undefined && this.downstream !== nobody) value = map(value);
      if (scan !== undefined && this.downstream !== nobody) value = this.#total = scan(this.#total, value);
    } catch (cause) {
      return this.end(defect(cause));
    }
    return this.downstream.receive(value);
  }

  /** Takes an array from `index` on, under unlimited demand, in a loop that meets only this class. */
  _drain(values: unknown[], index: number): number {
    while (this.downstream !== nobody && index < values.length) this.receive(values[index++]);
    return index;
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
        ? upstream._data.slice()
        : [upstream, undefined, undefined, undefined, undefined, 0];
    run[slot] = callback;
    run[4] = seed;
    run[5] = slot;
    return new Source(startRun, run);
  }) as Step;
}
