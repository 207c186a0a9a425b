import type { Completion, Demand, Publisher, Subscriber, Subscription } from "@sluice/core";
import fc from "fast-check";
import { TICK, type World } from "./world";

/** How a subscriber asks. Each list is used in rotation. */
export interface Pace {
  /** Requested on receiving the subscription. */
  first: Demand;
  /** For each value: what is requested inside `receive`, and what is returned. */
  inside: [requested: Demand, returned: Demand][];
  /** Once the demand is met: how many ticks pass, and what is then requested from outside. */
  outside: [ticks: number, requested: Demand][];
}

export const UNLIMITED: Pace = { first: Infinity, inside: [[0, 0]], outside: [[0, 1]] };

const some = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: 1, max: 3 }) },
  { weight: 1, arbitrary: fc.constantFrom(255, 300, Infinity) },
);
const seldom = fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, some);

export const paces: fc.Arbitrary<Pace> = fc.record({
  first: fc.oneof(fc.constant(0), some),
  inside: fc.array(fc.tuple(seldom, seldom), { minLength: 1, maxLength: 4 }),
  outside: fc.array(fc.tuple(fc.constantFrom(0, 1, 5, 1000), some), { minLength: 1, maxLength: 4 }),
});

/** A subscriber that keeps a pace, and notes each rule of the protocol that is broken. */
export class Taker<Value> implements Subscriber<Value, unknown> {
  readonly values: Value[] = [];
  completion: Completion<unknown> | undefined = undefined;
  cancelled = false;
  readonly broken = new Set<string>();
  /** Runs inside `receive`. */
  onValue: ((count: number) => void) | undefined = undefined;
  private subscription: Subscription | undefined = undefined;
  private demand = 0;
  private receiving = false;
  private pauses = 0;
  private pause: { cancel(): void } | undefined = undefined;

  constructor(
    private readonly pace: Pace,
    private readonly world: World,
  ) {}

  get result() {
    return { values: this.values, completion: this.completion };
  }

  get ended(): boolean {
    return this.cancelled || this.completion !== undefined;
  }

  cancel(): void {
    this.cancelled = true;
    this.pause?.cancel();
    this.subscription?.cancel();
  }

  receiveSubscription(subscription: Subscription): void {
    if (this.subscription) this.broken.add("a second subscription");
    this.subscription = subscription;
    if (this.cancelled) subscription.cancel();
    this.request(this.pace.first);
    this.askLater();
  }

  receive(value: Value): Demand {
    this.admit("a value");
    if (this.demand-- <= 0) this.broken.add("a value without demand");
    const { inside } = this.pace;
    const [requested, returned] = inside[this.values.length % inside.length] as Pace["inside"][0];
    this.receiving = true;
    this.values.push(value);
    this.request(requested);
    this.onValue?.(this.values.length);
    this.receiving = false;
    this.demand += returned;
    this.askLater();
    return returned;
  }

  receiveCompletion(completion: Completion<unknown>): void {
    this.admit("a completion");
    this.completion = completion;
    this.pause?.cancel();
  }

  private admit(event: string): void {
    if (this.ended) this.broken.add(`${event} after the end`);
    if (this.receiving) this.broken.add(`${event} inside receive`);
  }

  private request(demand: Demand): void {
    this.demand += demand;
    this.subscription?.request(demand);
  }

  private askLater(): void {
    if (this.demand > 0 || this.ended || this.pause) return;
    const { outside } = this.pace;
    const [ticks, requested] = outside[this.pauses++ % outside.length] as Pace["outside"][0];
    this.pause = this.world.scheduler.schedule(() => {
      this.pause = undefined;
      this.request(requested);
    }, ticks * TICK);
  }
}

/** Runs promises and virtual tasks until `done`, or until nothing is left to run. */
export async function runUntil(world: World, done: () => boolean): Promise<void> {
  do {
    // A tick's callback waits for the whole queue of promises, and costs far less than a task.
    if (world.promises) await new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
  } while (!done() && world.scheduler.step());
}

/** What is wrong, once the streams of `takers` should all be over. */
export function faults(world: World, ...takers: Taker<unknown>[]): string[] {
  const found = takers.flatMap((taker) => [...taker.broken, ...(taker.ended ? [] : ["it never ended"])]);
  if (world.open !== 0) found.push(`${world.open} sources are still subscribed`);
  if (world.scheduler.pending > 0) found.push(`${world.scheduler.pending} tasks are still scheduled`);
  return found;
}

/** Takes a stream to its end. Throws if it breaks a rule, stalls, or leaves anything behind. */
export async function take<Value>(stream: Publisher<Value, unknown>, world: World, pace: Pace) {
  const taker = new Taker<Value>(pace, world);
  stream.subscribe(taker);
  await runUntil(world, () => taker.ended);
  const found = faults(world, taker);
  if (found.length > 0) throw new Error(found.join("; "));
  if (taker.completion?.kind === "defect") throw taker.completion.cause;
  return taker.result;
}
