import {
  describeSubscription,
  just,
  PassthroughSubject,
  Publisher,
  type Subscriber,
  type Subscription,
} from "@sluice/core";
import { map } from "@sluice/operators";
import { expect, test } from "vitest";

function nameOf(publisher: Publisher<unknown>): string {
  let name = "";
  publisher.subscribe({
    receiveSubscription(subscription) {
      name = describeSubscription(subscription);
    },
    receive: () => 0,
    receiveCompletion() {},
  });
  return name;
}

class Giving extends Publisher<never> {
  constructor(private readonly subscription: Subscription & { description?: string }) {
    super();
  }

  subscribe(subscriber: Subscriber<never>) {
    subscriber.receiveSubscription(this.subscription);
  }
}

test("names the source behind pass-through operators", () => {
  expect(nameOf(just(1).pipe(map(String)))).toBe("Just");
  expect(nameOf(new PassthroughSubject())).toBe("PassthroughSubject");
});

test("names a hand-written subscription by its description, or plainly", () => {
  expect(nameOf(new Giving({ request() {}, cancel() {}, description: "Mine" }))).toBe("Mine");
  expect(nameOf(new Giving({ request() {}, cancel() {} }))).toBe("Subscription");
});
