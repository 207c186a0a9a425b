import type { Demand, Subscriber } from "../protocol";

/** What a subject has beyond being a subscriber. */
export interface Fed {
  asPublisher(): unknown;
}

/** What `subscribe` takes: a `Subscriber`, whose `receive` may return nothing in place of 0. */
export interface Subscribing<Input, Failure> extends Omit<Subscriber<Input, Failure>, "receive"> {
  receive: (value: Input) => Demand | void;
}
