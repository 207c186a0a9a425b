import { appendFile } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { replaceError } from "@sluice/operators";
import {
  asOperation,
  fireAndForget,
  OperationQueue,
  preventCancellation,
  type Single,
  single,
  toPromise,
  toResult,
  zipSingle,
} from "@sluice/traits";
import { expect, onTestFinished, test } from "vitest";

/** A log file that is written to by one operation at a time. */
async function openJournal() {
  const folder = await mkdtemp(join(tmpdir(), "sluice-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const queue = new OperationQueue({ concurrency: 1 });

  const append = (file: string, line: string): Single<number, Error> =>
    single((resolve, reject) =>
      appendFile(join(folder, file), `${line}\n`, (error) => (error ? reject(error) : resolve(line.length))),
    );

  return {
    write: (line: string, priority = 0, file = "journal"): Single<number, Error> =>
      append(file, line).pipe(asOperation(queue, { priority })),
    async lines() {
      await append("journal", "").pipe(asOperation(queue, { priority: -Infinity }), toPromise());
      return (await readFile(join(folder, "journal"), "utf8")).trim().split("\n");
    },
  };
}

test("writes run one at a time, the urgent one next, and zipSingle gives their results in its own order", async () => {
  const { write, lines } = await openJournal();
  const lengths = await zipSingle([write("a"), write("bb"), write("ccc"), write("urgent", 1)]).pipe(
    toPromise(),
  );
  expect(lengths).toEqual([1, 2, 3, 6]);
  expect(await lines()).toEqual(["a", "urgent", "bb", "ccc"]);
});

test("cancelling withdraws a waiting write, unless cancellation is prevented", async () => {
  const { write, lines } = await openJournal();
  write("first").pipe(replaceError(0), fireAndForget());
  write("withdrawn").pipe(replaceError(0)).sink().cancel();
  write("kept").pipe(preventCancellation(), replaceError(0)).sink().cancel();
  expect(await lines()).toEqual(["first", "kept"]);
});

test("a failed write fails the batch, withdraws the rest of it, and frees the queue", async () => {
  const { write, lines } = await openJournal();
  const batch = zipSingle([write("before"), write("lost", 0, "no-such-folder/journal"), write("after")]);
  expect(await batch.pipe(toResult())).toMatchObject({ kind: "failure", error: { code: "ENOENT" } });
  expect(await lines()).toEqual(["before"]);
});
