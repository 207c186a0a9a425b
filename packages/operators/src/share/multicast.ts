import {
  CancelBag,
  checkFunction,
  deferred,
  operator,
  type Publisher,
  refuse,
  type Subject,
  type Subscriber,
} from "@sluice/core";
import { type ConnectablePublisher, connectable, type Feed } from "./connectable";

function feed<Value, Failure>(upstream: Publisher<Value, Failure>, subject: Subject<Value, Failure>): Feed {
  const subscriptions = new CancelBag();
  let ended = false;
  // `upstream.subscribe(subject)` would give the means to cancel only after a synchronous source has run.
  const hooks: Subscriber<Value, Failure> = {
    receiveSubscription(subscription) {
      subscriptions.add(subscription);
      subject.receiveSubscription(subscription);
    },
    receive: (value) => subject.receive(value),
    receiveCompletion(completion) {
      ended = true;
      subject.receiveCompletion(completion);
    },
  };
  // It inherits from the subject, so that a search for a circle of waits can follow the values on through that.
  const standIn: Subscriber<Value, Failure> = Object.setPrototypeOf(hooks, subject);
  return {
    ended: () => ended,
    start: () => upstream.subscribe(standIn),
    stop: () => subscriptions.cancel(),
    running: () => subscriptions,
  };
}

/**
 * Sends upstream through a subject once `connect()` is called. `makeSubject` is called once, when the subject is
 * first needed, and the subject decides what a late or slow subscriber gets; once it has ended, it stays so.
 * Asks upstream for everything. For backpressure, use `makeConnectable` or `share`.
 *
 * @example
 * ```ts
 * const recent = range(1, 6).pipe(multicast(() => new ReplaySubject<number>(2)));
 * recent.connect();
 * recent.sink(console.log);
 * // logs: 4, 5
 * ```
 */
export function multicast<Value, Failure>(
  makeSubject: () => Subject<Value, Failure>,
): (upstream: Publisher<Value, Failure>) => ConnectablePublisher<Value, Failure> {
  checkFunction("multicast", "makeSubject", makeSubject);
  return operator("multicast", (upstream) => {
    let made: Subject<Value, Failure> | undefined;
    function subject(): Subject<Value, Failure> {
      made ??= makeSubject();
      if (typeof made?.asPublisher !== "function")
        refuse("multicast", "the result of makeSubject", "a Subject", made);
      return made;
    }
    return connectable(deferred(subject), () => feed(upstream, subject()));
  });
}
