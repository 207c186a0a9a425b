import { type Completion, type Demand, range, type Subscriber, type Subscription } from "@sluice/core";
import { expect, test } from "vitest";

class Logger implements Subscriber<number> {
  readonly log: (number | string)[] = [];

  constructor(
    private readonly initial: Demand,
    private readonly further: (value: number) => Demand,
  ) {}

  receiveSubscription(subscription: Subscription): void {
    subscription.request(this.initial);
  }

  receive(value: number): Demand {
    this.log.push(value);
    return this.further(value);
  }

  receiveCompletion(completion: Completion<never>): void {
    this.log.push(completion.kind);
  }
}

test.each([
  { name: "asks 0", logger: new Logger(0, () => 0), log: [] },
  { name: "asks 2 and returns 0", logger: new Logger(2, () => 0), log: [0, 1] },
  { name: "asks 2 and returns 2 once", logger: new Logger(2, (n) => (n === 0 ? 2 : 0)), log: [0, 1, 2, 3] },
  {
    name: "asks 1 and returns unlimited",
    logger: new Logger(1, () => Infinity),
    log: [0, 1, 2, 3, 4, "finished"],
  },
])("a subscriber that $name", ({ logger, log }) => {
  range(0, 5).subscribe(logger);
  expect(logger.log).toEqual(log);
});
