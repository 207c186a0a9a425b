import { range } from "@sluice/core";
import { explain, snapshot } from "@sluice/inspect";
import { publishTo, work, workBatches } from "@sluice/nats";
import { expect, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { eventually, fill, gated, numbers, useBroker } from "../test/support";

describeWithNats("the inspector", () => {
  const broker = useBroker();
  const failure = expect.unreachable;

  test("shows what a worker waits for, and how full it is", async () => {
    const queue = broker.queue();
    using worker = work(queue, gated().handler, { concurrency: 4 }).sink({ failure });
    await eventually(() => expect(explain(worker)).toContain(`messages from the queue "${queue.name}"`));
    await fill(queue, numbers(10));
    await eventually(() =>
      expect(explain(worker)).toMatch(/work waits for 4 handlers that have not ended.$/),
    );
    expect(snapshot(worker).stages[0]).toMatchObject({ name: "work", queued: 4, capacity: 4 });
  });

  test("shows a batch as it fills", async () => {
    const queue = broker.queue();
    await fill(queue, numbers(3));
    const options = { size: 10, concurrency: 2, within: Infinity };
    using worker = workBatches(queue, () => {}, options).sink({ failure });
    await eventually(() => expect(snapshot(worker).stages[0]).toMatchObject({ queued: 3, capacity: 20 }));
  });

  test("shows a publisher that waits for the broker", async () => {
    const queue = broker.queue();
    using publisher = range(0, Infinity)
      .pipe(publishTo(queue, { inFlight: 5 }))
      .sink({ failure });
    await eventually(() => expect(explain(publisher)).toContain("publishTo waits for the broker to store 5"));
    expect(snapshot(publisher).stages[1]).toMatchObject({ name: "publishTo", queued: 5, capacity: 5 });
  });
});
