// These need a broker, so they are not among the cases in test/conformance.
import { AsyncLocalStorage } from "node:async_hooks";
import { deferred } from "@sluice/core";
import { publishTo, work, workBatches } from "@sluice/nats";
import { setContextStorage, verifyOperator, verifyPublisher } from "@sluice/testing";
import { beforeAll, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { fill, useBroker } from "../test/support";

describeWithNats("conformance", () => {
  const broker = useBroker();

  beforeAll(() => {
    const storage = new AsyncLocalStorage();
    const previous = setContextStorage(storage);
    return () => {
      setContextStorage(previous);
      storage.disable();
    };
  });

  test("publishTo", () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(publishTo(broker.queue(), { id: callback(String), inFlight: 2 })),
      { values: [5], greedy: true, io: true },
    ));

  const values = [1, 2, 3, 4];
  const outcomes = values.map((value) => ({ kind: "done", value, result: undefined }) as const);

  /** Each subscriber gets a new queue, and a worker that leaves at the last message. */
  const workers = (make) => () =>
    deferred(() => {
      const [queue, stop] = [broker.queue(), new AbortController()];
      fill(queue, values);
      const handler = (given: number | number[]) => void ([given].flat().includes(4) && stop.abort());
      return make(queue, handler, stop.signal);
    });

  test.for([1, 3])("work, with a concurrency of %i", (concurrency) =>
    verifyPublisher(
      workers((queue, handler, signal) => work(queue, handler, { signal, concurrency })),
      { values: outcomes, ending: "finished", io: true },
    ),
  );

  test("workBatches", () =>
    verifyPublisher(
      workers((queue, handler, signal) => workBatches(queue, handler, { signal, size: 2, within: 50 })),
      { values: outcomes, ending: "finished", io: true },
    ));
});
