import {
  CurrentValueSubject,
  defect,
  finished,
  just,
  ObservableObject,
  PassthroughSubject,
  Publisher,
  range,
  type Subscriber,
  type Subscription,
} from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

const bug = new Error("bug");
const throwBug = () => {
  throw bug;
};

class HandWritten extends Publisher<number> {
  constructor(private readonly body: (subscriber: Subscriber<number>) => void) {
    super();
  }

  subscribe(subscriber: Subscriber<number>): void {
    this.body(subscriber);
  }
}

describe("pipe", () => {
  test("applies the steps in order, and returns what the last one does", () => {
    const source = just(1);
    expect(source.pipe()).toBe(source);
    expect(
      source.pipe(
        (publisher) => probe(publisher).values,
        (values) => `got ${values}`,
      ),
    ).toBe("got 1");
  });

  test("refuses a step that is no function", () => {
    expect(() => just(1).pipe(undefined as never)).toThrow(
      new TypeError("pipe: step 1 must be a function, got undefined"),
    );
  });
});

test("subscribe refuses what is no subscriber", () => {
  for (const publisher of [just(1), new HandWritten(() => {})]) {
    for (const subscriber of [undefined, () => {}, { next() {} }]) {
      expect(() => publisher.subscribe(subscriber as never)).toThrow(TypeError);
    }
  }
});

describe("a subclass", () => {
  test("sees no bad or empty request, and one cancel", () => {
    const upstream = { request: vi.fn(), cancel: vi.fn() };
    let held!: Subscription;
    new HandWritten((subscriber) => subscriber.receiveSubscription(upstream)).subscribe({
      receiveSubscription(subscription) {
        held = subscription;
      },
      receive: () => 0,
      receiveCompletion() {},
    });
    expect(() => held.request(-1)).toThrow(/request: demand must be .*, got -1/);
    held.request(0);
    held.request(2);
    held.cancel();
    held.cancel();
    held.request(3);
    expect(upstream.request.mock.calls).toEqual([[2]]);
    expect(upstream.cancel).toHaveBeenCalledOnce();
  });

  test("is not heard after its completion, but a late defect is reported", () => {
    const defects = captureDefects();
    const subscriber = probe(
      new HandWritten((downstream) => {
        downstream.receiveSubscription({ request() {}, cancel() {} });
        downstream.receiveCompletion(finished);
        downstream.receive(1);
        downstream.receiveCompletion(finished);
        throw bug;
      }),
    );
    expect([subscriber.values, subscriber.completion, defects]).toEqual([[], finished, [bug]]);
  });

  test("has a second subscription cancelled", () => {
    const second = { request: vi.fn(), cancel: vi.fn() };
    new HandWritten((subscriber) => {
      subscriber.receiveSubscription({ request() {}, cancel() {} });
      subscriber.receiveSubscription(second);
    }).sink();
    expect(second.request).not.toHaveBeenCalled();
    expect(second.cancel).toHaveBeenCalledOnce();
  });

  test("that throws in subscribe gives a subscription, then a defect", () => {
    expect(probe(new HandWritten(throwBug)).completion).toEqual(defect(bug));
  });

  test("that throws in request is cancelled, and gives a defect", () => {
    const cancel = vi.fn();
    const source = new HandWritten((subscriber) =>
      subscriber.receiveSubscription({ request: throwBug, cancel }),
    );
    expect(probe(source).completion).toEqual(defect(bug));
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("that throws in cancel does not throw at the caller", () => {
    const defects = captureDefects();
    new HandWritten((subscriber) => subscriber.receiveSubscription({ request() {}, cancel: throwBug }))
      .sink()
      .cancel();
    expect(defects).toEqual([bug]);
  });

  test("can feed a subject, and the feed can be cancelled", () => {
    const source = new ManualSource<number>();
    const subject = new CurrentValueSubject(0);
    const feed = (source as Publisher<number>).subscribe(subject);
    source.send(1);
    feed.cancel();
    expect([subject.value, source.cancelled]).toEqual([1, true]);
  });
});

describe("assign", () => {
  class Model extends ObservableObject {
    count = this.published(0);
  }

  test("writes to a property until it is cancelled", () => {
    const source = new PassthroughSubject<number>();
    const target = { level: 0 };
    const assignment = source.assign(target, "level");
    source.send(1);
    assignment.cancel();
    source.send(2);
    expect(target).toEqual({ level: 1 });
  });

  test("takes 0 as a key, and a current-value subject as a target", () => {
    const list = ["old"];
    const subject = new CurrentValueSubject("old");
    just("new").assign(list, 0);
    just("new").assign(subject);
    expect([list, subject.value]).toEqual([["new"], "new"]);
  });

  test("writes to a published property until its object is disposed", () => {
    const source = new ManualSource<number>();
    const model = new Model();
    source.assign(model.count);
    source.send(1);
    expect(model.cancellables.size).toBe(1);
    model.dispose();
    expect([model.count.value, source.cancelled]).toEqual([1, true]);
  });

  test("writes nothing to an object that is already disposed", () => {
    const model = new Model();
    model.dispose();
    just(1).assign(model.count);
    expect(model.count.value).toBe(0);
  });

  test("stops a synchronous source when a value leads to the disposal", () => {
    const model = new Model();
    model.count.sink((count) => count === 3 && model.dispose());
    range(0, 1000).assign(model.count);
    expect(model.count.value).toBe(3);
  });

  test("reports a write that throws", () => {
    const defects = captureDefects();
    just(1).assign(Object.freeze({ level: 0 }) as { level: number }, "level");
    expect(defects).toEqual([expect.any(TypeError)]);
  });

  test.each([undefined, null])("refuses %j as a target", (target) => {
    expect(() => just(1).assign(target as never)).toThrow(/^assign: target must be/);
  });
});

test("pipe tells an RxJS operator what it is", async () => {
  const rx = await import("rxjs");
  for (const step of [rx.map(String), rx.first(), rx.share(), rx.delay(1)]) {
    expect(() => just(1).pipe((same) => same, step as never)).toThrow(/^pipe: step \d is an RxJS operator/);
  }
});

test("a subclass may use any plain name for its own members", () => {
  class Busy extends Publisher<number> {
    _data = 1;
    _start = 2;
    name = 3;
    label = 4;
    subscribe(subscriber: Subscriber<number>) {
      just(this._data + this._start + this.name + this.label).subscribe(subscriber);
    }
  }
  expect(probe(new Busy()).values).toEqual([10]);
});
