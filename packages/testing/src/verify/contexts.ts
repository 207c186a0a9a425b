import { type Publisher, refuse, type Subscription, setDefectHandler } from "@sluice/core";
import { ProtocolError } from "../protocol-error";
import { afterRealTime, nextTurn } from "../real-time";
import { show, showCompletion } from "../show";
import type { Case } from "./examine";
import type { Run } from "./run";
import { Surroundings } from "./surroundings";

/** What the kit needs of an `AsyncLocalStorage`. */
export interface ContextStorage {
  run<Result>(store: unknown, task: () => Result): Result;
  getStore(): unknown;
}

const SUBSCRIBERS = 12;
/** Each subscriber leaves after this many values. */
const MOST_VALUES = 8;
const MOST_TURNS = 1000;
/** How long real I/O may be silent, in milliseconds, before the kit has seen enough. */
const QUIET_MS = 100;

let chosen: ContextStorage | undefined;

/**
 * Has `verifyPublisher` and `verifyOperator` also check async context, until it is called with `undefined`. They
 * then interleave many subscribers, each with a store of its own, which it must find again with each event.
 * Returns the previous storage.
 *
 * @example
 * ```ts
 * const { AsyncLocalStorage } = await import("node:async_hooks");
 * setContextStorage(new AsyncLocalStorage());
 * await verifyOperator((upstream, { scheduler }) => upstream.pipe(delay(10, { scheduler })));
 * console.log("conforms");
 * // logs: conforms
 * ```
 */
export function setContextStorage(storage: ContextStorage | undefined): ContextStorage | undefined {
  if (
    storage !== undefined &&
    (typeof storage?.run !== "function" || typeof storage.getStore !== "function")
  ) {
    refuse("setContextStorage", "storage", "an AsyncLocalStorage or undefined", storage);
  }
  const previous = chosen;
  chosen = storage;
  return previous;
}

/** The storage that a verification which starts now has to check. */
export const contextStorage = (): ContextStorage | undefined => chosen;

/** Many subscribers at once. It judges only their contexts: the case's other checks count on one subscriber. */
class Crowd {
  private readonly surroundings: Surroundings[] = [];
  private readonly live = new Map<string, Subscription>();
  private readonly stores = new Set<unknown>();
  private events = 0;
  private fault: string | undefined = undefined;

  /** @param together - Whether they subscribe to one publisher, or each to its own. */
  constructor(
    private readonly subject: Case,
    private readonly storage: ContextStorage,
    private readonly together: boolean,
  ) {}

  async play(): Promise<void> {
    const { storage, together } = this;
    const previous = setDefectHandler(() => {});
    try {
      const common = together ? await storage.run("the builder", () => this.build()) : undefined;
      for (let number = 1; number <= SUBSCRIBERS; number++) {
        const store = `subscriber ${number}`;
        const publisher = common ?? (await storage.run(store, () => this.build()));
        storage.run(store, () => this.join(publisher, store, number % 2 ? Infinity : 1));
        // Some start in one task, and others while those are under way.
        if (number % 4 === 0) await this.turn();
      }
      await this.settle();
    } finally {
      await this.tearDown();
      setDefectHandler(previous);
    }
    if (this.fault) {
      const crowd = `${SUBSCRIBERS} at once, ${together ? "of one publisher" : "each of its own publisher"}`;
      const advice = together ? " If it is a subject or a shared stream, pass `shared: true`." : "";
      throw new ProtocolError(
        "own context",
        `${this.fault}${advice}\n\nSetting: ${this.subject.setting}\nSubscribers: ${crowd}`,
      );
    }
  }

  private async build(): Promise<Publisher<unknown, unknown>> {
    const ignore = () => {};
    const cutOff = () => this.cancelAll();
    const observer = { ended: false, log: ignore, broke: ignore, cancel: ignore, cutOff };
    const surroundings = new Surroundings(this.subject, observer);
    this.surroundings.push(surroundings);
    return (await this.subject.build(surroundings)) as Publisher<unknown, unknown>;
  }

  private join(publisher: Publisher<unknown, unknown>, store: string, demand: number): void {
    let values = 0;
    this.stores.add(store);
    publisher.subscribe({
      receiveSubscription: (subscription) => {
        this.live.set(store, subscription);
        subscription.request(demand);
      },
      receive: (value) => {
        this.look(store, `the value ${show(value)}`);
        if (++values === MOST_VALUES) this.cancel(store);
        return 1;
      },
      receiveCompletion: (completion) => {
        this.look(store, showCompletion(completion));
        this.live.delete(store);
      },
    });
  }

  private look(own: string, event: string): void {
    const found = this.storage.getStore();
    this.events++;
    // A publisher of its own may be fed by a sender outside, whose context is then no fault.
    if (found === own || !(this.together || this.stores.has(found))) return;
    this.fault ??= `In the context of ${found ?? "nobody"}, ${own} got ${event}.`;
  }

  /** Runs a task of each virtual clock and lets promises settle. Returns whether anything happened. */
  private async turn(): Promise<boolean> {
    const events = this.events;
    const stepped = this.surroundings.filter(({ scheduler }) => scheduler.step()).length > 0;
    await nextTurn();
    return stepped || this.events > events;
  }

  private async settle(): Promise<void> {
    const patience = this.subject.options.io ? QUIET_MS : 0;
    for (let turns = 0, quiet = 0; turns < MOST_TURNS && this.live.size > 0 && !this.fault; turns++) {
      const events = this.events;
      if (await this.turn()) continue;
      if (quiet >= patience) return;
      await new Promise<void>((resolve) => afterRealTime(1, resolve));
      quiet = this.events > events ? 0 : quiet + 1;
    }
  }

  private cancel(store: string): void {
    const subscription = this.live.get(store);
    this.live.delete(store);
    subscription?.cancel();
  }

  private cancelAll(): void {
    for (const store of this.live.keys()) this.cancel(store);
  }

  private async tearDown(): Promise<void> {
    // What one subscriber hears because another leaves is the kit's doing.
    const fault = this.fault;
    this.cancelAll();
    for (let turns = 0; turns < MOST_TURNS && (await this.turn()); turns++);
    for (const { afterwards } of this.surroundings) {
      for (const task of afterwards) await Promise.allSettled([Promise.resolve().then(task)]);
    }
    this.fault = fault;
  }
}

/** Checks that no subscriber hears anything in another's async context. */
export async function examineContexts(subject: Case, baseline: Run): Promise<void> {
  const { storage, options } = subject;
  if (!storage) return;
  await new Crowd(subject, storage, false).play();
  if (options.shared || options.repeatable === false || baseline.surroundings.driven) return;
  await new Crowd(subject, storage, true).play();
}
