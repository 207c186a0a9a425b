import { Guard } from "../chain/guard";
import { unrequested } from "../defects/breach";
import { defect, discardCompletion } from "../defects/defect";
import { makeLabel } from "../graph/label";
import { type Completion, finished } from "../protocol";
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

  const guard: Guard<Output, unknown> = new Guard<Output, unknown>(
    {
      receiveSubscription(subscription) {
        subscription.request(waiting.length);
      },
      receive(value) {
        const resolve = waiting.shift();
        if (resolve) resolve({ done: false, value });
        else guard.complete(defect(unrequested()));
        return 0;
      },
      receiveCompletion: settle,
    },
    makeLabel("for await"),
  );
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
