import { discardCompletion } from "../blocks/defect";
import { type Completion, finished } from "../protocol";
import { Guard } from "./guard";
import type { Publisher } from "./publisher";

/** Subscribes, and turns each `next()` into a request for one value. */
export function iterate<Output>(publisher: Publisher<Output, unknown>): AsyncIterableIterator<Output> {
  const waiting: ((result: IteratorResult<Output> | Promise<never>) => void)[] = [];
  let completion: Completion<unknown> | undefined;

  const settle = (ending: Completion<unknown>) => {
    completion = ending;
    for (const resolve of waiting.splice(0)) {
      resolve(
        completion.kind === "finished"
          ? { done: true, value: undefined }
          : Promise.reject(completion.kind === "failure" ? completion.error : completion.cause),
      );
      // A failure or defect is thrown once.
      completion = finished;
    }
  };

  const guard = new Guard<Output, unknown>({
    receiveSubscription(subscription) {
      subscription.request(waiting.length);
    },
    receive(value) {
      const resolve = waiting.shift();
      resolve?.({ done: false, value });
      // A value that nobody asked for overdraws the demand, which the guard turns into a defect.
      return resolve ? 0 : -1;
    },
    receiveCompletion: settle,
  });
  publisher.subscribe(guard);

  return {
    next: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (completion) settle(completion);
        else guard.request(1);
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
