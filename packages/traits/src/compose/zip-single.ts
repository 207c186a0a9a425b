import {
  checkCount,
  checkOptions,
  checkPublisher,
  type FailureOf,
  finished,
  Inlet,
  named,
  type OutputOf,
  Producer,
  type Publisher,
  produce,
  refuse,
  type ShapeOf,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { atMostOne, type Claim } from "../check/at-most-one";
import type { Single } from "../types";

/** The options of {@link zipSingle}. */
export interface ZipSingleOptions {
  /** How many run at a time. The default is all. */
  concurrency?: number | undefined;
}

const CLAIM: Claim = { caller: "zipSingle", trait: "Single" };

/** An object of singles, and not an array of them. */
type Fields<Singles> = object & { [Key in keyof Singles]: Single<unknown, unknown> } & {
  [Symbol.iterator]?: never;
};

class ZipSingle extends Producer<unknown, unknown> {
  private readonly values: unknown[] = [];
  private readonly running = new Set<Inlet<unknown, unknown>>();

  constructor(
    downstream: Subscriber<unknown, unknown>,
    private readonly singles: Publisher<unknown, unknown>[],
    private readonly concurrency: number,
    /** The name of each single, if they came as an object. */
    private readonly keys: string[] | undefined,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    const { outlet, singles, values, running, keys } = this;
    while (values.length < singles.length && running.size < this.concurrency && !outlet.ended)
      this.startNext();
    if (running.size === 0) {
      outlet.send(keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values);
      outlet.complete(finished);
    }
  }

  private startNext(): void {
    const { outlet, values, running } = this;
    const index = values.push(undefined) - 1;
    const inlet: Inlet<unknown, unknown> = new Inlet(outlet, {
      value(value) {
        values[index] = value;
      },
      completion(ending) {
        running.delete(inlet);
        if (ending.kind === "failure") outlet.complete(ending);
        else outlet.wake();
      },
    });
    running.add(inlet);
    inlet.topUp(Infinity);
    inlet.connect(atMostOne(this.singles[index] as Publisher<unknown, unknown>, CLAIM));
  }

  protected override release(): void {
    // Newest first: where they share an operation queue, cancelling the oldest would start the next.
    for (const inlet of [...this.running].reverse()) inlet.cancel();
    this.running.clear();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.values.length - this.running.size };
  }
}

/**
 * Runs `Single`s, from the first demand on, and gives their values as one array in the order of `singles`. The
 * first failure cancels the rest. No singles give an empty array.
 *
 * @example
 * ```ts
 * const [name, age] = await zipSingle([just("Ada"), just(36)], { concurrency: 1 }).pipe(toPromise());
 * console.log(name.toUpperCase(), age + 1);
 * // logs: ADA 37
 * ```
 */
export function zipSingle<Singles extends readonly Single<unknown, unknown>[] | []>(
  singles: Singles,
  options?: ZipSingleOptions,
): Publisher<
  { -readonly [Index in keyof Singles]: OutputOf<Singles[Index]> },
  FailureOf<Singles[number]>,
  ShapeOf<Singles[number]>
>;
/**
 * The same for an object of `Single`s. It gives an object with the same keys.
 *
 * @example
 * ```ts
 * const { name, age } = await zipSingle({ name: just("Ada"), age: just(36) }).pipe(toPromise());
 * console.log(name.toUpperCase(), age + 1);
 * // logs: ADA 37
 * ```
 */
export function zipSingle<Singles extends Fields<Singles>>(
  singles: Singles,
  options?: ZipSingleOptions,
): Publisher<
  { -readonly [Key in keyof Singles]: OutputOf<Singles[Key]> },
  FailureOf<Singles[keyof Singles]>,
  ShapeOf<Singles[keyof Singles]>
>;
export function zipSingle(singles: object, options: ZipSingleOptions = {}): Publisher<unknown, unknown> {
  // A publisher, a `Set` or a `Map` has no keys that are singles, and would pass for an empty object.
  const plain =
    Object(singles) === singles && !Object.getPrototypeOf(Object.getPrototypeOf(singles) ?? singles);
  if (!plain && !Array.isArray(singles))
    refuse("zipSingle", "singles", "an array or a plain object", singles);
  const keys = plain ? Object.keys(singles) : undefined;
  const copy: Single<unknown, unknown>[] = Array.isArray(singles) ? [...singles] : Object.values(singles);
  for (const [index, each] of copy.entries())
    checkPublisher("zipSingle", keys?.[index] ?? "each of singles", each);
  checkOptions("zipSingle", options);
  const { concurrency = Infinity } = options;
  checkCount("zipSingle", "concurrency", concurrency, 1);
  return named(
    "zipSingle",
    produce((downstream) => new ZipSingle(downstream, copy, concurrency, keys)),
    copy,
  );
}
