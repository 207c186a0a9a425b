import {
  CancelBag,
  type Cancellable,
  callSite,
  checkFunction,
  checkOptions,
  checkPublisher,
  named,
  type Outlet,
  PassthroughSubject,
  Producer,
  type Publisher,
  produce,
  refuse,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { type Probe, probe } from "../probe";
import { tap } from "../tap";
import { TestScheduler } from "../test-scheduler";
import { type Mark, parse, tidy } from "./diagram";
import { type Comparison, compare, MarbleError } from "./marble-error";
import {
  completionOf,
  DEMAND,
  demandOf,
  Legend,
  REQUESTS,
  STREAM,
  SUBSCRIPTIONS,
  symbolOfDemand,
} from "./symbols";
import type { MarbleExpectation, MarbleOptions, MarbleTools } from "./tools";

/** Schedules a diagram's events from now on. */
type Play = (target: Pick<Outlet<unknown, unknown>, "send" | "complete">) => Cancellable;

class Playback extends Producer<unknown, unknown> {
  private tasks: Cancellable | undefined = undefined;

  constructor(
    downstream: Subscriber<unknown, unknown>,
    private readonly play: Play,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    this.tasks = this.play(this.outlet);
  }

  protected override release(): void {
    this.tasks?.cancel();
  }

  protected override reportStatus(): StageStatus {
    return this.outlet.ended ? {} : { waitingFor: "the next event of its diagram" };
  }
}

interface Traffic {
  subscriptions: Mark[];
  requests: Mark[];
}

/** One marble test: its sources, its subscribers and the checks that wait for time to run out. */
class MarbleTest {
  readonly scheduler = new TestScheduler();
  private readonly frameMs: number;
  private readonly traffic = new Map<unknown, Traffic>();
  private readonly hotStarts: (() => void)[] = [];
  private readonly checks: (() => void)[] = [];

  constructor(
    private readonly caller: string,
    options: MarbleOptions = {},
  ) {
    checkOptions(caller, options);
    const { frameMs = 1 } = options;
    if (!(Number.isFinite(frameMs) && frameMs > 0)) {
      refuse(caller, "frameMs", "a number of milliseconds above 0", frameMs, RangeError);
    }
    this.frameMs = frameMs;
  }

  readonly tools: MarbleTools = {
    scheduler: this.scheduler,
    cold: (diagram, values, error) => {
      const play = this.player("cold", diagram, values, error);
      return this.watch(
        "cold",
        produce((downstream) => new Playback(downstream, play)),
      ) as never;
    },
    hot: (diagram, values, error) => {
      const play = this.player("hot", diagram, values, error);
      const subject = new PassthroughSubject<unknown, unknown>();
      this.hotStarts.push(() =>
        play({ send: subject.send, complete: (end) => subject.receiveCompletion(end) }),
      );
      return this.watch("hot", subject) as never;
    },
    expectMarbles: (publisher, expectation) => {
      const stated = typeof expectation === "string" ? { output: expectation } : expectation;
      this.expect(this.tools.expectMarbles, this.observe(publisher, stated));
    },
    expectSubscriptions: (source, diagram) => {
      const expected = parse("expectSubscriptions", diagram, SUBSCRIPTIONS, this.frameMs);
      const actual = this.trafficOf("expectSubscriptions", source).subscriptions;
      this.expect(this.tools.expectSubscriptions, () => ({ expected, actual }));
    },
    expectRequests: (source, diagram) => {
      const expected = parse("expectRequests", diagram, REQUESTS, this.frameMs).map(({ time, symbol }) => ({
        time,
        symbol: symbolOfDemand(demandOf(symbol)),
      }));
      const actual = this.trafficOf("expectRequests", source).requests;
      this.expect(this.tools.expectRequests, () => ({ expected, actual }));
    },
  };

  /** Starts the hot sources. They come last, so that within a frame subscribers act before sources do. */
  start(): void {
    if (this.checks.length === 0) throw new MarbleError(`${this.caller}: the test expects nothing.`);
    for (const start of this.hotStarts) start();
  }

  check(): void {
    for (const check of this.checks) check();
  }

  private mark(symbol: string): Mark {
    return { time: tidy(this.scheduler.now()), symbol };
  }

  private player(
    caller: string,
    diagram: string,
    values: Readonly<Record<string, unknown>> | undefined,
    error: unknown = "error",
  ): Play {
    const marks = parse(caller, diagram, STREAM, this.frameMs);
    const legend = new Legend(caller, marks, values);
    return (target) => {
      const tasks = new CancelBag();
      for (const { time, symbol } of marks) {
        const completion = completionOf(symbol, error);
        const act = () => (completion ? target.complete(completion) : target.send(legend.meaningOf(symbol)));
        tasks.add(this.scheduler.schedule(act, time));
      }
      return tasks;
    };
  }

  private watch(name: string, source: Publisher<unknown, unknown>): Publisher<unknown, unknown> {
    const traffic: Traffic = { subscriptions: [], requests: [] };
    const tapped = tap(source, () => {
      traffic.subscriptions.push(this.mark("^"));
      return {
        demanded: (demand) => traffic.requests.push(this.mark(symbolOfDemand(demand))),
        ended: () => traffic.subscriptions.push(this.mark("!")),
      };
    });
    const watched = named(name, tapped);
    this.traffic.set(watched, traffic);
    return watched;
  }

  private trafficOf(caller: string, source: unknown): Traffic {
    return this.traffic.get(source) ?? refuse(caller, "source", "made by this test's cold or hot", source);
  }

  private observe(
    publisher: Publisher<unknown, unknown>,
    stated: MarbleExpectation<unknown, unknown>,
  ): () => Comparison {
    checkPublisher("expectMarbles", "publisher", publisher);
    const expected = parse("expectMarbles", stated?.output, STREAM, this.frameMs);
    const demand = parse("expectMarbles", stated.demand ?? "*", DEMAND, this.frameMs);
    if (demand.some(({ symbol }, index) => symbol === "^" && index > 0)) {
      refuse("expectMarbles", "demand", "a line with nothing before its ^", stated.demand, RangeError);
    }
    const legend = new Legend("expectMarbles", expected, stated.values);
    const actual: Mark[] = [];
    const note = (symbol: string) => void actual.push(this.mark(symbol));

    // A request in the frame of the subscription is made on receiving it, as a real subscriber's is.
    const acts = [...demand];
    const start = acts[0]?.symbol === "^" ? (acts.shift() as Mark).time : 0;
    const first = acts[0]?.time === start && acts[0].symbol !== "!" ? acts.shift() : undefined;
    let subscriber: Probe<unknown, unknown> | undefined;
    this.scheduler.schedule(() => {
      subscriber = probe(publisher, {
        demand: first ? demandOf(first.symbol) : 0,
        receive: (value) => note(legend.symbolOf(value, expected[actual.length]?.symbol)),
        receiveCompletion: (completion) => note(legend.symbolOfCompletion(completion, stated)),
      });
    }, start);
    for (const { time, symbol } of acts) {
      const act = () => (symbol === "!" ? subscriber?.cancel() : subscriber?.request(demandOf(symbol)));
      this.scheduler.schedule(act, time);
    }

    return () => {
      if (subscriber?.violations[0]) throw subscriber.violations[0];
      return {
        expected,
        actual,
        demand: stated.demand === undefined ? undefined : demand,
        legend: legend.notes,
      };
    };
  }

  private expect(tool: (...args: never[]) => void, result: () => Comparison): void {
    const blame = callSite(tool);
    this.checks.push(() => {
      const error = compare(result(), this.frameMs);
      if (error) throw blame(error);
    });
  }
}

/**
 * Runs a test written as diagrams on virtual time, and throws a `MarbleError` if an expectation is not met.
 *
 * In a diagram, `-` is a frame, a letter or digit a value, `|` the finish, `#` a failure and `%` a defect. A group
 * such as `(ab|)` happens in one frame and takes one. ` 50ms ` waits that long. Spaces are only for alignment.
 *
 * @example
 * ```ts
 * marbles(({ cold, expectMarbles }) => {
 *   expectMarbles(cold("-a-b-c|"), {
 *     demand: "1------2",
 *     output: "-a-----(bc|)",
 *   });
 * });
 * console.log("passed");
 * // logs: passed
 * ```
 */
export function marbles(body: (tools: MarbleTools) => void, options?: MarbleOptions): void {
  checkFunction("marbles", "body", body);
  const test = new MarbleTest("marbles", options);
  const result = body(test.tools) as PromiseLike<unknown> | undefined;
  if (typeof result?.then === "function") throw new TypeError("marbles: an async body needs marblesAsync");
  test.start();
  test.scheduler.run();
  test.check();
}

/**
 * Like `marbles`, for pipelines that use promises: they settle within the frame that started them.
 *
 * @example
 * ```ts
 * await marblesAsync(({ expectMarbles }) => {
 *   expectMarbles(fromPromise(async () => "a"), "(a|)");
 * });
 * console.log("passed");
 * // logs: passed
 * ```
 */
export async function marblesAsync(
  body: (tools: MarbleTools) => void | PromiseLike<void>,
  options?: MarbleOptions,
): Promise<void> {
  checkFunction("marblesAsync", "body", body);
  const test = new MarbleTest("marblesAsync", options);
  await body(test.tools);
  test.start();
  await test.scheduler.runAsync();
  test.check();
}
