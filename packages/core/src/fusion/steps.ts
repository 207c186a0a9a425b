import { Link } from "../chain/link";
import { nobody } from "../chain/nobody";
import { checkPublisher } from "../checks/checks";
import { shared } from "../copies";
import { defect } from "../defects/defect";
import { type Label, locate } from "../graph/label";
import type { MaybePart, Reading } from "../graph/part";
import { type Demand, finished, type Shape, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source, valuesAtHand } from "../publisher/source";

type Callback = (first: unknown, second?: unknown) => unknown;

/** Neighbouring steps that share a stage: a filter, then a map, then a scan, or any of the three. */
class Fused extends Source<unknown, unknown, Shape> {
  constructor(
    label: Label,
    readonly upstream: Publisher<unknown, unknown>,
    readonly filter: Callback | undefined,
    readonly map: Callback | undefined,
    readonly scan: Callback | undefined,
    readonly seed: unknown,
  ) {
    super("library");
    this._stageLabel = label;
  }

  _startStream(downstream: Subscriber<unknown, unknown>, label: Label): void {
    this.upstream.subscribe(new Steps(downstream, this, label));
  }
}

/** The running stage of {@link Fused}. */
class Steps extends Link<unknown, unknown> {
  private readonly filter: Callback | undefined;
  private readonly map: Callback | undefined;
  private readonly scan: Callback | undefined;
  private total: unknown;
  /** Upstream's values, if it has them at hand and has not been asked for any. */
  private untouched: readonly unknown[] | undefined;

  constructor(downstream: Subscriber<unknown, unknown>, steps: Fused, label: Label) {
    super(downstream);
    this._stageLabel = label;
    this._chainEnd = (downstream as MaybePart)._chainEnd;
    this.filter = steps.filter;
    this.map = steps.map;
    this.scan = steps.scan;
    this.total = steps.seed;
    this.untouched = valuesAtHand(steps.upstream);
  }

  override request(demand: Demand): void {
    const values = this.untouched;
    this.untouched = undefined;
    if (values === undefined || demand !== Infinity) this.upstream.request(demand);
    else this.readAll(values);
  }

  /** Asked for all of an array at once, it reads the array itself, in a loop that meets only this class. */
  private readAll(values: readonly unknown[]): void {
    this.upstream.cancel();
    try {
      for (let index = 0; index < values.length && this.downstream !== nobody; index++)
        this.receive(values[index]);
    } catch (cause) {
      this.end(defect(cause));
    }
    this.end(finished);
  }

  receive(value: unknown): Demand {
    const { filter, map, scan } = this;
    try {
      if (filter !== undefined && !filter(value)) return 1;
      // A callback that cancels keeps the value from the later ones, as it would between separate stages.
      if (map !== undefined && this.downstream !== nobody) value = map(value);
      if (scan !== undefined && this.downstream !== nobody) value = this.total = scan(this.total, value);
    } catch (cause) {
      return this.end(defect(cause));
    }
    return this.downstream.receive(value);
  }

  override _readPart(): Reading {
    return { ...super._readPart(), steps: [this.filter && "filter", this.map && "map", this.scan && "scan"] };
  }
}

/** In the order in which they run within a stage. */
const KINDS = ["filter", "map", "scan"] as const;

/** Whether a step of this kind comes after all that `fused` does. A tracer sees each step apart. */
function canFollow(fused: Fused, kind: (typeof KINDS)[number]): boolean {
  return !fused.scan && (kind === "scan" || (kind === "map" && !fused.map)) && !shared().tracer;
}

/**
 * The engine of `filter`, `map` and `scan`, which takes a seed. Neighbours in that order share one stage, which saves
 * a polymorphic call per value. The kinds can also be given as 1, 2 and 3. The caller states the operator's type.
 */
export function fusedStep<Step>(
  step: "filter" | "map" | "scan" | 1 | 2 | 3,
  callback: (...values: never[]) => unknown,
  seed?: unknown,
): Step {
  const kind = typeof step === "number" ? (KINDS[step - 1] as (typeof KINDS)[number]) : step;
  const own = callback as Callback;
  const site = locate();
  return ((upstream: Publisher<unknown, unknown>) => {
    const before = upstream instanceof Fused && canFollow(upstream, kind) ? upstream : undefined;
    if (!before) checkPublisher(kind, "upstream", upstream);
    return new Fused(
      { name: kind, upstream, inputs: undefined, site },
      before ? before.upstream : upstream,
      kind === "filter" ? own : before?.filter,
      kind === "map" ? own : before?.map,
      kind === "scan" ? own : undefined,
      seed,
    );
  }) as Step;
}
