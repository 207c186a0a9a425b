import type { Publisher } from "@sluice/core";
import { handleEvents } from "@sluice/operators";
import { TestScheduler } from "@sluice/testing";

/** What flows through the random pipelines. Steps that make arrays or objects turn them back into one. */
export type Item = number | undefined;
export type Stream = Publisher<Item, unknown>;

/** A small number that stands for `value`, and changes with the order of its parts. */
export function digest(value: unknown): number {
  if (typeof value === "number") return value;
  if (value === undefined) return 997;
  if (typeof value === "object") {
    return Object.values(value as object).reduce((sum: number, part) => (sum * 31 + digest(part)) % 1009, 7);
  }
  return String(value).length;
}

/** A well-spread 32-bit number made of two others. */
export function mix(a: number, b: number): number {
  let bits = Math.imul(a ^ (a >>> 16), 0x45d9f3b) + Math.imul(b + 1, 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x297a2d39);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** The typical duration. It is large so that two unrelated events all but never fall on the same millisecond. */
export const TICK = 2 ** 30;

/** The surroundings of one run of a pipeline. */
export class World {
  readonly scheduler = new TestScheduler();
  /** How many subscriptions to watched sources are open. */
  open = 0;
  /** Whether promises are in use, so that the driver has to let them settle. */
  promises = false;
  /** How often the pipeline has called its user's code. */
  calls = 0;
  onCall: ((count: number) => void) | undefined = undefined;

  /** `callback`, as a place where a test can cancel or throw. */
  counted<Args extends unknown[], Result>(callback: (...values: Args) => Result) {
    return (...values: Args): Result => {
      this.calls++;
      this.onCall?.(this.calls);
      return callback(...values);
    };
  }

  watched(source: Stream): Stream {
    const close = () => void this.open--;
    return source.pipe(
      handleEvents({ subscription: () => void this.open++, completion: close, cancel: close }),
    );
  }

  /** A promise of the result of `work`, `ms` of virtual time from now. */
  later<Result>(ms: number, signal: AbortSignal, work: () => Result): Promise<Result> {
    this.promises = true;
    return new Promise<void>((resolve) => {
      const task = this.scheduler.schedule(resolve, ms);
      signal.addEventListener("abort", () => task.cancel());
    }).then(work);
  }
}
