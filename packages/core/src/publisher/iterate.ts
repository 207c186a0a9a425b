import { defect, discardCompletion, nobody } from "../blocks/defect";
import { type Completion, finished, type Subscription } from "../protocol";
import { Guard } from "./guard";
import type { Publisher } from "./publisher";

/** Subscribes, and turns each `next()` into a request for one value. */
export function iterate<Output>(publisher: Publisher<Output, unknown>): AsyncIterableIterator<Output> {
  const waiting: ((result: IteratorResult<Output> | Promise<never>) => void)[] = [];
  let upstream: Subscription = nobody;
  let completion: Completion<unknown> | undefined;

  const settle = (ending: Completion<unknown>) => {
    completion = ending;
    for (const resolve of waiting.splice(0)) {
      const last: Completion<unknown> = completion;
      // A failure or defect is thrown once.
      completion = finished;
      resolve(
        last.kind === "finished"
          ? { done: true, value: undefined }
          : Promise.reject(last.kind === "failure" ? last.error : last.cause),
      );
    }
  };

  const guard: Guard<Output, unknown> = new Guard<Output, unknown>({
    receiveSubscription(subscription) {
      upstream = subscription;
      subscription.request(waiting.length);
    },
    receive(value) {
      const resolve = waiting.shift();
      if (resolve) resolve({ done: false, value });
      else guard.receiveCompletion(defect(new RangeError("for await: a value was not asked for")));
      return 0;
    },
    receiveCompletion: settle,
  });
  publisher.subscribe(guard);

  return {
    next: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (completion) settle(completion);
        else upstream.request(1);
      }),
    return() {
      guard.cancel();
      if (completion) discardCompletion(completion);
      settle(finished);
      return this.next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
