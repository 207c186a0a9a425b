import { never, type Publisher, range } from "@sluice/core";
import { timeout } from "@sluice/operators";
import { timer } from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import {
  asOperation,
  assertImmediate,
  assertMaybe,
  assertSingle,
  makeOperation,
  OperationQueue,
  sinkMaybe,
  sinkSingle,
  toPromise,
  toResult,
} from "@sluice/traits";
import { expect, test } from "vitest";

const firstFrame = (error: unknown) => (error as Error).stack?.split("\n")[1];

test("a TimeoutError points at the timeout that fired", () => {
  const scheduler = new TestScheduler();
  const patient = () => timeout(20, { scheduler });
  const hasty = () => timeout(10, { scheduler });
  const subscriber = probe(never().pipe(patient(), hasty(), patient()));
  scheduler.run();
  const { error } = subscriber.completion as { error: Error };
  expect(error.stack).toMatch(/^TimeoutError: Timed out after waiting 10 ms.*\n +at hasty .*call-site\.test/);
});

const many = range(0, 2) as Publisher<number> as Publisher<number, never, never>;

const claims: Record<string, (defect: (cause: unknown) => void) => unknown> = {
  assertSingle: (defect) => many.pipe(assertSingle()).sink({ defect }),
  assertMaybe: (defect) => many.pipe(assertMaybe()).sink({ defect }),
  assertImmediate: (defect) => timer(1).pipe(assertImmediate()).sink({ defect }),
  sinkSingle: (defect) => many.pipe(sinkSingle(() => {}, { defect })),
  sinkMaybe: (defect) => many.pipe(sinkMaybe(() => {}, { defect })),
  asOperation: (defect) => many.pipe(asOperation(new OperationQueue())).sink({ defect }),
  makeOperation(defect) {
    const operation = many.pipe(makeOperation());
    operation.asPublisher().sink({ defect });
    new OperationQueue().add(operation);
  },
};

test.each(Object.entries(claims))("the TraitViolationError of %s points at its call", async (name, claim) => {
  expect(firstFrame(await new Promise(claim))).toMatch(new RegExp(`${name} .*call-site\\.test`));
});

test.each([toPromise, toResult])("that of a promise lists who awaits it", async (consume) => {
  async function load() {
    await many.pipe((consume as typeof toPromise)());
  }
  expect((await load().catch((error) => error)).stack).toMatch(
    /^TraitViolationError: to.*at (async )?load /s,
  );
});
