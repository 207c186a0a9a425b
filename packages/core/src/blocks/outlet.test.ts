import {
  type BufferOptions,
  type Completion,
  defect,
  finished,
  type Outlet,
  Producer,
  produce,
} from "@sluice/core";
import { type ProbeOptions, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

type Hooks = Partial<
  Record<"begin" | "pull" | "delivered" | "release", (outlet: Outlet<number, string>) => void>
>;

function open(hooks: Hooks, options?: ProbeOptions<number, string>, buffer?: BufferOptions) {
  class Hooked extends Producer<number, string> {
    protected override begin() {
      hooks.begin?.(this.outlet);
    }
    protected override pull() {
      hooks.pull?.(this.outlet);
    }
    protected override delivered() {
      hooks.delivered?.(this.outlet);
    }
    protected override release() {
      hooks.release?.(this.outlet);
    }
  }
  let outlet!: Outlet<number, string>;
  const publisher = produce<number, string>((downstream) => {
    const producer = new Hooked(downstream, buffer);
    outlet = producer.outlet;
    return producer;
  });
  const subscriber = probe(publisher, options);
  return { outlet, subscriber };
}

const throwBug = () => {
  throw "bug";
};

/** The rules, written as plainly as possible. */
class Model {
  demand = 0;
  queue: number[] = [];
  values: number[] = [];
  ending: Completion<string> | undefined;
  completion: Completion<string> | undefined;
  cancelled = false;
  busy = false;

  constructor(private readonly receive: () => number) {}

  send(value: number) {
    if (!this.ending && !this.cancelled) this.queue.push(value);
    this.request(0);
  }

  complete(ending: Completion<string>) {
    if (!this.ending && ending.kind === "defect") this.queue = [];
    this.ending ??= ending;
    this.request(0);
  }

  cancel() {
    this.cancelled = true;
    this.queue = [];
  }

  request(demand: number) {
    this.demand += demand;
    if (this.busy) return;
    this.busy = true;
    while (this.demand > 0 && this.queue.length > 0) {
      this.demand--;
      this.values.push(this.queue.shift() as number);
      const more = this.receive();
      this.demand += more;
    }
    this.busy = false;
    if (!this.cancelled && this.queue.length === 0) this.completion = this.ending;
  }
}

test("agrees with a model, whatever is done outside and inside receive", () => {
  captureDefects();
  type Target = Pick<Model, "send" | "complete" | "cancel" | "request">;
  type Action = (target: Target, value: number) => void;
  const weighted = (weight: number, ...actions: Action[]) => ({
    weight,
    arbitrary: fc.constantFrom(...actions),
  });
  const action = fc.oneof(
    weighted(20, (target, value) => target.send(value)),
    weighted(10, ...[0, 1, 1, 2, 3].map((demand) => (target: Target) => target.request(demand))),
    weighted(1, (target) => target.request(Infinity)),
    weighted(1, (target) => target.cancel()),
    weighted(
      2,
      (target) => target.complete(finished),
      (target) => target.complete({ kind: "failure", error: "cut" }),
      (target) => target.complete(defect("bug")),
    ),
  );
  const steps = fc.array(fc.record({ action, nested: fc.boolean() }), { maxLength: 40, size: "max" });

  const property = fc.property(steps, (given) => {
    const play = (start: (receive: () => number) => Target, observe: () => unknown) => {
      const script = [...given];
      const step = () => script.shift()?.action(target, script.length);
      const target = start(() => {
        while (script[0]?.nested) step();
        return script.length % 3 === 0 ? 1 : 0;
      });
      const history: unknown[] = [];
      while (script.length > 0) {
        step();
        history.push(structuredClone(observe()));
      }
      return history;
    };

    let model: Model;
    const expected = play(
      (receive) => {
        model = new Model(receive);
        return model;
      },
      () => [model.values, model.completion, model.queue.length, model.cancelled || model.ending ? 1 : 0],
    );

    let real: ReturnType<typeof open>;
    let releases = 0;
    const actual = play(
      (receive) => {
        real = open({ release: () => releases++ }, { demand: 0, receive });
        const { outlet, subscriber } = real;
        return {
          send: outlet.send.bind(outlet),
          complete: outlet.complete.bind(outlet),
          request: subscriber.request,
          cancel: subscriber.cancel,
        };
      },
      () => [real.subscriber.values, real.subscriber.completion, real.outlet.queued, releases],
    );
    expect(actual).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("begins once without demand, and pulls only with demand and an empty queue", () => {
  const begin = vi.fn();
  const demands: number[] = [];
  const { outlet, subscriber } = open({ begin, pull: (self) => demands.push(self.demand) }, { demand: 0 });
  outlet.wake();
  outlet.send(1);
  outlet.send(2);
  subscriber.request(1);
  expect(demands).toEqual([]);
  subscriber.request(3);
  outlet.wake();
  expect(demands).toEqual([2, 2]);
  expect(begin).toHaveBeenCalledOnce();
});

test("a pull that wakes itself is not re-entered, and runs in constant stack", () => {
  let next = 0;
  const pull = (outlet: Outlet<number, string>) => {
    outlet.wake();
    outlet.send(next++);
  };
  expect(open({ pull }, { demand: 50_000 }).subscriber.values.length).toBe(50_000);
  expect(next).toBe(50_000);
});

test("delivered follows only values that had to queue", () => {
  const delivered = vi.fn();
  const { outlet, subscriber } = open({ delivered }, { demand: 1 });
  for (const value of [1, 2, 3]) outlet.send(value);
  expect(delivered).not.toHaveBeenCalled();
  subscriber.request(5);
  expect(delivered).toHaveBeenCalledTimes(2);
});

test("ready, flowing and ended tell its state", () => {
  const states: boolean[][] = [];
  const note = () => void states.push([outlet.ready, outlet.flowing, outlet.ended]);
  const { outlet, subscriber } = open({}, { demand: 0, receive: note });
  note();
  subscriber.request(1);
  note();
  subscriber.request(Infinity);
  note();
  outlet.send(1);
  subscriber.cancel();
  note();
  expect(states.map((state) => state.map(Number).join(""))).toEqual(["000", "100", "110", "000", "001"]);
});

test.each(["begin", "pull", "delivered"])(
  "an exception from %s releases, then arrives as a defect",
  (hook) => {
    const log: unknown[] = [];
    const { outlet, subscriber } = open(
      { [hook]: throwBug, release: () => log.push("release") },
      { demand: 0, receiveCompletion: (completion) => void log.push(completion) },
    );
    outlet.send(1);
    subscriber.request(2);
    expect(log).toEqual(["release", defect("bug")]);
  },
);

test("attempt turns an exception into the defect, or reports it after the end", () => {
  const defects = captureDefects();
  const { outlet, subscriber } = open({});
  outlet.attempt(throwBug);
  expect([subscriber.completion, defects]).toEqual([defect("bug"), []]);
  outlet.attempt(throwBug);
  expect(defects).toEqual(["bug"]);
});

test("an exception from release is reported, and the completion still arrives", () => {
  const defects = captureDefects();
  const { outlet, subscriber } = open({ release: throwBug });
  outlet.complete(finished);
  expect([subscriber.completion, defects]).toEqual([finished, ["bug"]]);
});

test("a defect that a cancel overtakes is reported", () => {
  const defects = captureDefects();
  const { outlet } = open(
    {},
    {
      receive(_, self) {
        outlet.complete(defect("bug"));
        self.cancel();
      },
    },
  );
  outlet.send(1);
  expect(defects).toEqual(["bug"]);
});
