import { just, never } from "@sluice/core";
import { probe } from "@sluice/testing";
import { asOperation, makeOperation, OperationQueue } from "@sluice/traits";
import { describe, expect, test } from "vitest";

// At this size anything quadratic runs into the time limit, and anything recursive out of stack.
describe("100,000 operations", () => {
  const COUNT = 100_000;
  const instant = () =>
    Array.from({ length: COUNT }, (_, n) => just(n).pipe(makeOperation({ priority: n % 7 })));
  const finished = (operations) => operations.filter(({ result }) => result?.kind === "success").length;

  test("run behind a slow one", () => {
    const queue = new OperationQueue();
    const slow = probe(never().pipe(asOperation(queue)));
    let done = 0;
    for (let n = 0; n < COUNT; n++)
      just(n)
        .pipe(asOperation(queue))
        .sink((value) => value === done && done++);
    slow.cancel();
    expect(done).toBe(COUNT);
  });

  test("each add the next", () => {
    const queue = new OperationQueue();
    let done = 0;
    const next = () =>
      just()
        .pipe(asOperation(queue))
        .sink(() => ++done < COUNT && next());
    next();
    expect(done).toBe(COUNT);
  });

  test.each(["oldest first", "newest first", "all at once"])("are cancelled %s", (order) => {
    const queue = new OperationQueue();
    const operations = instant();
    queue.pause();
    for (const operation of operations) queue.add(operation);
    if (order === "all at once") queue.cancelAll();
    else
      for (const operation of order === "oldest first" ? operations : operations.reverse())
        operation.cancel();
    expect(queue.size).toBe(0);
    queue.resume();
    expect(finished(operations)).toBe(0);
  });

  test.each(["one queue", "a queue each"])("run as a chain of dependencies on %s", (layout) => {
    const shared = new OperationQueue();
    const operations = instant();
    for (let n = 1; n < COUNT; n++) operations[n - 1].addDependency(operations[n]);
    for (const operation of operations)
      (layout === "one queue" ? shared : new OperationQueue()).add(operation);
    expect(finished(operations)).toBe(COUNT);
  });
});
