import { type Demand, finished, Publisher, type Subscriber } from "@sluice/core";
import { first, print } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

/** Counts up from 1 for ever, as fast as it is asked. */
class Counter extends Publisher<number> {
  made = 0;

  subscribe(subscriber: Subscriber<number>): void {
    let next = 1;
    let demand = 0;
    let emitting = false;
    let cancelled = false;
    const subscription = {
      description: "Counter",
      request: (more: Demand) => {
        demand += more;
        // A request made inside `receive` only adds demand.
        if (emitting) return;
        emitting = true;
        while (demand > 0 && !cancelled) {
          this.made++;
          const further = subscriber.receive(next++);
          demand += further - 1;
        }
        emitting = false;
      },
      cancel: () => {
        cancelled = true;
      },
    };
    subscriber.receiveSubscription(subscription);
  }
}

test("an endless publisher under first() gives one value and stops", () => {
  const counter = new Counter();
  const lines: string[] = [];

  const subscriber = probe(
    counter.pipe(
      print("", (line) => lines.push(line)),
      first(),
    ),
  );

  expect([subscriber.values, subscriber.completion]).toEqual([[1], finished]);
  expect(counter.made).toBe(1);
  expect(lines).toEqual([
    "receive subscription: (Counter)",
    "request max: (1)",
    "receive value: (1)",
    "receive cancel",
  ]);
});
