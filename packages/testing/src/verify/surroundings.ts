import { defect, finished, type Publisher, record } from "@sluice/core";
import type { Rule } from "../protocol-error";
import { show, showCompletion } from "../show";
import { tap } from "../tap";
import { TestScheduler } from "../test-scheduler";
import { type Feed, paced } from "./feed";
import type { VerifyContext } from "./options";

/** More subscriptions than this in one run are a loop that only a cancellation stops. */
const MOST_SUBSCRIPTIONS = 2000;

/** What the kit does to the things around a publisher in one run. */
export interface Conditions {
  /** Whether the kit's sources take virtual time. */
  asynchronous: boolean;
  /** The call of a wrapped callback that throws, counted from 0. */
  throwAt?: number;
  /** The call of a wrapped callback that cancels. */
  cancelAt?: number;
  /** The `context.source` that ends with a defect. */
  defectiveSource?: number;
}

/** The subscriber's side of a run. */
export interface Observer {
  readonly ended: boolean;
  log(event: string): void;
  broke(rule: Rule, detail: string): void;
  cancel(): void;
  /** Cancels a stream that would go on for ever. */
  cutOff(): void;
}

/** The exception that the kit plants. */
export class PlantedBug extends Error {
  override readonly name = "PlantedBug";
}

/** Everything that a publisher touches in one run, other than its subscriber: inputs, callbacks, time, resources. */
export class Surroundings {
  readonly scheduler = new TestScheduler();
  readonly afterwards: (() => unknown)[] = [];
  /** How the planted bug was let loose, if it was. */
  planted: "callback" | "tryCallback" | "input" | undefined = undefined;
  calls = 0;
  sources = 0;
  /** How many inputs there are besides upstream. */
  others = 0;
  driven = false;
  /** Whether upstream was asked for everything. */
  drained = false;
  /** Whether an input may send after the stream has ended. */
  lenient = false;
  private readonly held = new Set<{ leak: string }>();
  private subscriptions = 0;
  private stepsLeft = 0;

  constructor(
    private readonly conditions: Conditions,
    private readonly observer: Observer,
  ) {}

  readonly context: VerifyContext = {
    scheduler: this.scheduler,
    callback: (callback) => this.wrap(callback, "callback"),
    tryCallback: (callback) => this.wrap(callback, "tryCallback"),
    source: (values, { completion = finished, everyMs = 10 } = {}) => {
      const defective = this.sources++ === this.conditions.defectiveSource;
      const ending = defective ? defect(new PlantedBug("from an input")) : completion;
      return this.feed(`input ${++this.others}`, { values, completion: ending, everyMs });
    },
    track: (publisher) => this.watch(`input ${++this.others}`, publisher) as never,
    resource: (name = "a resource") => {
      const resource = { leak: `${name} is not released` };
      this.held.add(resource);
      this.observer.log(`${name}: acquired`);
      return () => {
        this.observer.log(`${name}: released`);
        if (!this.held.delete(resource)) this.observer.broke("clean up", `Released twice: ${name}.`);
      };
    },
    drive: (...steps) => {
      this.driven = true;
      for (const step of steps) this.scheduler.schedule(() => this.take(step), ++this.stepsLeft * 10);
    },
    afterwards: (task) => void this.afterwards.push(task),
  };

  /** What is still subscribed, scheduled or acquired. */
  get leaks(): string[] {
    const tasks = this.scheduler.pending - this.stepsLeft;
    const leaks = [...this.held].map(({ leak }) => leak);
    return tasks > 0 ? [...leaks, `${tasks} scheduled task(s) remain`] : leaks;
  }

  /** Whether there were inputs, and all of them are over, with no task or resource left. */
  get spent(): boolean {
    return this.subscriptions > 0 && this.leaks.length === 0;
  }

  /** One of the kit's own sources, watched. */
  feed<Output, Failure>(name: string, feed: Feed<Output, Failure>): Publisher<Output, Failure> {
    const { asynchronous } = this.conditions;
    return this.watch(
      name,
      asynchronous ? paced(feed, this.scheduler) : record(feed.values, feed.completion),
    );
  }

  private watch<Output, Failure>(
    name: string,
    publisher: Publisher<Output, Failure>,
  ): Publisher<Output, Failure> {
    const observer = this.observer;
    return tap(publisher, () => {
      const subscription = { leak: `${name} is still subscribed to` };
      this.held.add(subscription);
      observer.log(`${name}: subscribed to`);
      if (++this.subscriptions === MOST_SUBSCRIPTIONS) observer.cutOff();
      return {
        demanded: (demand) => {
          observer.log(`${name}: asked for ${show(demand)}`);
          if (name === "upstream" && demand >= Number.MAX_SAFE_INTEGER) this.drained = true;
          if (!(Math.floor(demand) === demand && demand >= 0)) {
            observer.broke("valid demand", `A demand of ${show(demand)} reached ${name}.`);
          }
        },
        value: (value) => {
          observer.log(`${name}: sends ${show(value)}`);
          if (observer.ended && !this.lenient) {
            observer.broke(
              "cancel stops",
              `The stream has ended, and ${name} was left to send ${show(value)}.`,
            );
          }
        },
        ended: (completion) => {
          observer.log(`${name}: ${completion ? showCompletion(completion) : "cancelled"}`);
          this.held.delete(subscription);
          if (completion?.kind === "defect" && completion.cause instanceof PlantedBug)
            this.planted ??= "input";
        },
      };
    });
  }

  private wrap<F extends (...args: never[]) => unknown>(callback: F, kind: "callback" | "tryCallback"): F {
    return ((...args: never[]) => {
      const call = this.calls++;
      if (call === this.conditions.cancelAt) this.observer.cancel();
      if (call !== this.conditions.throwAt) return callback(...args);
      this.observer.log("the callback throws");
      this.planted = kind;
      throw new PlantedBug("from a callback");
    }) as F;
  }

  private take(step: () => unknown): void {
    this.stepsLeft--;
    try {
      step();
    } catch (error) {
      // What a step feeds may rightly be closed once the stream has ended.
      if (!this.observer.ended) this.observer.broke("defects travel", `A driving step threw ${show(error)}.`);
    }
  }
}
