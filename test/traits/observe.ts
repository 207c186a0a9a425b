import { setImmediate } from "node:timers/promises";
import type { Completion, Publisher, Subscriber, Subscription } from "@sluice/core";
import type { TestScheduler } from "@sluice/testing";
import fc from "fast-check";
import type { Row } from "./row";
import { type Bits, EMPTY, LATE, MANY } from "./shapes";

/** When a subscriber comes, and how it asks. */
export interface Pace {
  joins: number | "inside the first one's receive";
  asks: "on its subscription" | "right after" | number;
  demand: number;
  returns: number;
}

const pace = (...joins: Pace["joins"][]) =>
  fc.record<Pace>({
    joins: fc.constantFrom(...joins),
    asks: fc.constantFrom("on its subscription", "right after", 2, 5),
    demand: fc.constantFrom(1, 2, Infinity),
    returns: fc.constantFrom(0, 1),
  });

/** Two subscribers, since a shared stream can treat the second differently. */
export const paces = fc.tuple(pace(0, 2), pace(2, 4, 9, "inside the first one's receive"));

const ENOUGH_VALUES = 5;
const LAST_MOMENT = 24;
/** How many turns of the event loop follow each task. */
const TURNS = { promises: 1, io: 10 };

/** Notes which possibilities a publisher makes use of. */
class Observer implements Subscriber<unknown, unknown> {
  seen: Bits = 0;
  completion: Completion<unknown> | undefined;
  onFirstValue = () => {};
  private values = 0;
  private subscription: Subscription | undefined;

  constructor(
    private readonly pace: Pace,
    private readonly scheduler: TestScheduler,
  ) {}

  join(publisher: Publisher<unknown, unknown>): void {
    const { asks } = this.pace;
    publisher.subscribe(this);
    if (!this.subscription) this.seen |= LATE;
    if (asks === "right after") this.ask();
    else if (typeof asks === "number") this.scheduler.schedule(() => this.ask(), asks);
  }

  receiveSubscription(subscription: Subscription): void {
    this.subscription = subscription;
    if (this.pace.asks === "on its subscription") this.ask();
  }

  receive(): number {
    if (++this.values > 1) this.seen |= MANY;
    else {
      queueMicrotask(() => this.taskEnded());
      this.onFirstValue();
    }
    if (this.values === ENOUGH_VALUES) this.leave();
    return this.pace.returns;
  }

  receiveCompletion(completion: Completion<unknown>): void {
    this.completion = completion;
    if (completion.kind === "finished" && this.values === 0) this.seen |= EMPTY | LATE;
    if (completion.kind === "failure" && this.values > 0) this.seen |= MANY;
  }

  /** A Single or Maybe finishes in the same task as its value. */
  taskEnded(): void {
    if (this.values > 0 && !this.completion) this.seen |= MANY;
  }

  leave(): void {
    this.subscription?.cancel();
  }

  private ask(): void {
    this.subscription?.request(this.pace.demand);
    if (this.values === 0 && !this.completion) this.seen |= LATE;
  }
}

/** Runs `publisher` for two subscribers. Gives the possibilities that either saw, and the causes of their defects. */
export async function observe(
  publisher: Publisher<unknown, unknown>,
  scheduler: TestScheduler,
  [early, late]: [Pace, Pace],
  waits?: Row["waits"],
): Promise<{ seen: Bits; defects: unknown[] }> {
  const [first, second] = [new Observer(early, scheduler), new Observer(late, scheduler)];
  scheduler.schedule(() => first.join(publisher), early.joins as number);
  if (typeof late.joins === "number") scheduler.schedule(() => second.join(publisher), late.joins);
  else first.onFirstValue = () => second.join(publisher);

  while (scheduler.nextDue <= LAST_MOMENT) {
    scheduler.step();
    first.taskEnded();
    second.taskEnded();
    for (let turn = 0; waits && turn < TURNS[waits]; turn++) await setImmediate();
  }
  first.leave();
  second.leave();
  const completions = [first.completion, second.completion];
  return {
    seen: first.seen | second.seen,
    defects: completions.flatMap((completion) => (completion?.kind === "defect" ? [completion.cause] : [])),
  };
}
