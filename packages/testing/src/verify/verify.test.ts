import {
  type Completion,
  type Demand,
  deferred,
  finished,
  lift,
  never,
  Publisher,
  produce,
  Relay,
  range,
  Stage,
  type Subscriber,
  type Subscription,
  setDefectHandler,
} from "@sluice/core";
import { prefix } from "@sluice/operators";
import { timer } from "@sluice/schedulers";
import { ProtocolError, type Rule, verifyOperator, verifyPublisher } from "@sluice/testing";
import { describe, expect, test } from "vitest";

async function brokenRule(verification: Promise<void>): Promise<Rule | undefined> {
  return verification.then(
    () => undefined,
    (error) => (error instanceof ProtocolError ? error.rule : Promise.reject(error)),
  );
}

/** A hand-written publisher of 0 up to `end`, correct but for the one fault that it is given. */
class Counter extends Publisher<number> {
  private shared = 0;

  constructor(
    private readonly fault?: string,
    private readonly end = 4,
  ) {
    super();
  }

  subscribe(subscriber: Subscriber<number>) {
    const { fault, end } = this;
    let next = fault === "shares its position" ? this.shared : 0;
    let demand = fault === "sends one too many" ? 1 : 0;
    let running = false;
    let over = false;
    const drain = () => {
      if (running && fault !== "re-enters") return;
      running = true;
      while (!over && next < end && (demand > 0 || fault === "ignores demand")) {
        demand--;
        this.shared++;
        const more = subscriber.receive(next++);
        if (fault !== "ignores returned demand") demand += more;
        if (fault === "recurses") {
          running = false;
          drain();
        }
      }
      if (fault === "skips while there is no demand" && demand === 0) next++;
      if (next >= end && (!over || fault === "finishes after cancel")) {
        over = fault !== "finishes twice";
        if (fault === "finishes after cancel") next = NaN;
        if (fault !== "never finishes") subscriber.receiveCompletion(finished);
      }
      running = false;
    };
    const subscription = {
      request(more: Demand) {
        demand += more;
        drain();
      },
      cancel() {
        if (fault === "throws from cancel") throw new Error("no");
        if (fault !== "ignores cancel") over = true;
      },
    };
    if (fault === "sends before the subscription") subscriber.receive(-1);
    if (fault !== "gives no subscription") subscriber.receiveSubscription(subscription);
    if (fault === "subscribes twice") subscriber.receiveSubscription(subscription);
  }
}

describe("verifyPublisher", () => {
  test("passes a correct hand-written publisher, which need not check requests", async () => {
    expect(await brokenRule(verifyPublisher(() => new Counter(), { values: [0, 1, 2, 3] }))).toBeUndefined();
    expect(await brokenRule(verifyPublisher(() => new Counter(undefined, Infinity)))).toBeUndefined();
  });

  test.each<[string, Rule, number?]>([
    ["sends before the subscription", "subscription first"],
    ["gives no subscription", "subscription first"],
    ["subscribes twice", "subscription first"],
    ["sends one too many", "within demand"],
    ["ignores demand", "within demand"],
    ["ignores demand", "within demand", Infinity],
    ["re-enters", "no re-entry"],
    ["finishes twice", "one completion"],
    ["ignores cancel", "silent after cancel"],
    ["ignores cancel", "silent after cancel", Infinity],
    ["finishes after cancel", "silent after cancel"],
    ["throws from cancel", "cancel stops"],
    ["ignores returned demand", "same at any pace"],
    ["skips while there is no demand", "same at any pace"],
    ["shares its position", "same for each subscriber"],
    ["never finishes", "expected result"],
    ["recurses", "constant stack", Infinity],
  ])("fails one that %s: %s (%s)", async (fault, rule, end) => {
    expect(await brokenRule(verifyPublisher(() => new Counter(fault, end)))).toBe(rule);
  });

  test("fails other values or another ending than stated", async () => {
    expect(await brokenRule(verifyPublisher(() => range(0, 2), { values: [0, 2] }))).toBe("expected result");
    expect(await brokenRule(verifyPublisher(() => range(0, 2), { ending: "failure" }))).toBe(
      "expected result",
    );
  });

  test("fails one that cannot be subscribed to twice, unless it says so", async () => {
    const once = () => {
      const unused = [range(0, 2)];
      return deferred(() => unused.pop() as Publisher<number>);
    };
    expect(await brokenRule(verifyPublisher(once))).toBe("same for each subscriber");
    expect(await brokenRule(verifyPublisher(once, { repeatable: false }))).toBeUndefined();
  });

  test("fails one that leaves a task, a resource or an input behind, or releases twice", async () => {
    const leaks: Parameters<typeof verifyPublisher>[0][] = [
      ({ scheduler }) => scheduler.schedule(() => {}, Infinity) && range(0, 2),
      ({ resource }) => resource() && range(0, 2),
      ({ track }) => track(never()).sink() && range(0, 2),
      ({ resource, afterwards }) => {
        const release = resource();
        release();
        afterwards(release);
        return range(0, 2);
      },
      ({ afterwards }) => {
        afterwards(() => Promise.reject(new Error("a listener is left")));
        return range(0, 2);
      },
    ];
    for (const leak of leaks) expect(await brokenRule(verifyPublisher(leak))).toBe("clean up");
  });

  test("lets a hand-written publisher leave a callback's exception to its guard", async () => {
    class Calling extends Publisher<number> {
      constructor(private readonly count: () => number) {
        super();
      }
      subscribe(subscriber: Subscriber<number>) {
        range(0, this.count()).subscribe(subscriber);
      }
    }
    expect(
      await brokenRule(verifyPublisher(({ callback }) => new Calling(callback(() => 2)))),
    ).toBeUndefined();
  });

  test("waits for real time only with io, and gives up at the timeout", async () => {
    await expect(verifyPublisher(() => timer(60_000))).rejects.toThrow("`io: true`");
    expect(await brokenRule(verifyPublisher(() => timer(1), { io: true, values: [0] }))).toBeUndefined();
    expect(await brokenRule(verifyPublisher(never, { io: true, timeout: 5 }))).toBe("expected result");
  });

  test("names the rule, shows the history and points at the caller", async () => {
    const error = await verifyPublisher(() => new Counter("sends one too many")).catch((thrown) => thrown);
    expect(error.message.split("\n")).toEqual([
      'Broke the rule "within demand": values never exceed the demand.',
      "The value 1 arrived without demand.",
      "",
      "Setting: the publisher",
      "Subscriber: asks for one at a time, slowly",
      "     0 ms  subscription",
      "     0 ms  request(1)",
      "     0 ms  value 0",
      "     0 ms  value 1",
    ]);
    expect(error.stack.match(/^ +at .*/m)[0]).toContain("verify.test.ts");
  });

  test("keeps concurrent verifications apart, and puts the defect handler back", async () => {
    const mine = () => {};
    const previous = setDefectHandler(mine);
    const rules = await Promise.all([
      brokenRule(verifyPublisher(() => new Counter("re-enters"))),
      brokenRule(verifyPublisher(({ callback }) => deferred(callback(() => range(0, 2))))),
    ]);
    expect(setDefectHandler(previous)).toBe(mine);
    expect(rules).toEqual(["no re-entry", undefined]);
  });

  test("refuses bad arguments", async () => {
    expect(() => verifyPublisher(range(0, 1) as never)).toThrow("verifyPublisher: build must be a function");
    expect(() => verifyPublisher(never, { ending: "finish" as never })).toThrow('got "finish"');
    expect(() => verifyOperator((upstream) => upstream, { input: 5 as never })).toThrow(
      "input must be an array",
    );
    await expect(verifyPublisher((() => 1) as never)).rejects.toThrow("must be a Publisher, got 1");
  });
});

/** An operator on the building blocks, where the guard at the end hides what is sent late. */
class Faulty extends Relay<number, Error> {
  constructor(
    downstream: Subscriber<number, Error>,
    private readonly fault: string | undefined,
    private readonly transform: (value: number) => number,
  ) {
    super(downstream);
  }

  protected value(value: number): Demand {
    if (this.fault === "drops without asking again" && value === 2) return 0;
    if (this.fault === "finishes without cancelling" && value === 2) {
      this.downstream.receiveCompletion(finished);
      return 0;
    }
    try {
      return this.downstream.receive(this.transform(value));
    } catch (error) {
      if (this.fault === "swallows an exception") return 1;
      if (this.fault === "fails with an exception")
        return this.end({ kind: "failure", error: error as Error });
      throw error;
    }
  }

  protected override completion(completion: Completion<Error>) {
    if (this.fault === "crashes on a failure" && completion.kind === "failure") throw new TypeError("oops");
    if (this.fault === "swallows a failure" && completion.kind === "failure") return;
    this.end(this.fault === "swallows a defect" && completion.kind === "defect" ? finished : completion);
  }

  override request(demand: Demand) {
    super.request(this.fault === "asks for a fraction" ? demand / 2 : demand);
  }

  override cancel() {
    if (this.fault !== "does not pass cancel on") super.cancel();
  }
}

class Hoarder extends Stage<number, Error> {
  protected override pull() {
    this.inlet.topUp(Infinity);
  }
  value(value: number) {
    this.outlet.send(value);
  }
}

describe("verifyOperator", () => {
  const verifyFaulty = (fault?: string, wrap: "callback" | "tryCallback" = "callback", options = {}) =>
    brokenRule(
      verifyOperator(
        (upstream, context) =>
          lift(upstream, (downstream) => new Faulty(downstream, fault, context[wrap](Math.abs))),
        options,
      ),
    );

  test.each<[string | undefined, Rule | undefined]>([
    [undefined, undefined],
    ["drops without asking again", "same at any pace"],
    ["finishes without cancelling", "cancel stops"],
    ["does not pass cancel on", "clean up"],
    ["asks for a fraction", "valid demand"],
    ["swallows an exception", "defects travel"],
    ["fails with an exception", "defects travel"],
    ["swallows a defect", "defects travel"],
    ["crashes on a failure", "defects travel"],
    ["swallows a failure", "expected result"],
  ])("an operator that %s: %s", async (fault, rule) => {
    expect(await verifyFaulty(fault)).toBe(rule);
  });

  test("a try callback's exception must be a failure", async () => {
    expect(await verifyFaulty("fails with an exception", "tryCallback")).toBeUndefined();
    expect(await verifyFaulty(undefined, "tryCallback")).toBe("defects travel");
  });

  test("an operator may catch defects if it says so", async () => {
    expect(await verifyFaulty("swallows a defect", "callback", { catchesDefects: true })).toBeUndefined();
  });

  test("an operator may ask for everything, or drop values, only if it says so", async () => {
    const hoard = (size: number) => (upstream: Publisher<number, Error>) =>
      produce<number, Error>(
        (downstream) => new Hoarder(downstream, upstream, { size, whenFull: "dropOldest" }),
      );
    expect(await brokenRule(verifyOperator(hoard(1000)))).toBe("bounded demand");
    expect(await brokenRule(verifyOperator(hoard(1000), { greedy: true }))).toBeUndefined();
    expect(await brokenRule(verifyOperator(hoard(1), { greedy: true }))).toBe("same at any pace");
    expect(await brokenRule(verifyOperator(hoard(1), { drops: true }))).toBeUndefined();
  });

  test("fails an operator that keeps the ending until it is asked for a value", async () => {
    class Reluctant extends Stage<number, Error> {
      private ending: Completion<Error> | undefined;
      value(value: number) {
        this.outlet.send(value);
      }
      override completion(ending: Completion<Error>) {
        this.ending = ending;
        this.outlet.wake();
      }
      protected override pull() {
        if (this.ending) this.outlet.complete(this.ending);
        else super.pull();
      }
    }
    const reluctant = (upstream: Publisher<number, Error>) =>
      produce<number, Error>((downstream) => new Reluctant(downstream, upstream));
    expect(await brokenRule(verifyOperator(reluctant))).toBe("ends without demand");
    expect(await brokenRule(verifyOperator(reluctant, { endsOnDemand: true }))).toBeUndefined();
  });

  test("passes an operator that cancels on the value just before a planted defect", async () => {
    expect(await brokenRule(verifyOperator(prefix(2), { values: [1, 2] }))).toBeUndefined();
  });

  test("fails a hand-written operator whose callback's exception leaves the subscriber waiting", async () => {
    class Mapped extends Publisher<number, Error> {
      constructor(
        private readonly upstream: Publisher<number, Error>,
        private readonly transform: (value: number) => number,
      ) {
        super();
      }
      subscribe(subscriber: Subscriber<number, Error>) {
        this.upstream.subscribe({
          receiveSubscription: (subscription: Subscription) => subscriber.receiveSubscription(subscription),
          receive: (value) => subscriber.receive(this.transform(value)),
          receiveCompletion: (completion) => subscriber.receiveCompletion(completion),
        });
      }
    }
    expect(await brokenRule(verifyOperator((upstream) => new Mapped(upstream, Math.abs)))).toBeUndefined();
    await expect(
      verifyOperator((upstream, { callback }) => new Mapped(upstream, callback(Math.abs))),
    ).rejects.toThrow("The stream did not end after the bug.");
  });
});
