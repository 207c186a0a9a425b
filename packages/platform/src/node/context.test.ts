import { AsyncLocalStorage } from "node:async_hooks";
import { PassThrough } from "node:stream";
import { handleEvents } from "@sluice/operators";
import { fromReadable, through, writeTo } from "@sluice/platform/node";
import { expect, test } from "vitest";
import { turns, valuesOf } from "../../test/support";

test("a subscriber keeps its async context, whoever works the other end of the stream", async () => {
  const storage = new AsyncLocalStorage();
  const seen = new Set();
  const note = () => void seen.add(storage.getStore());
  const noted = handleEvents({ value: note, completion: note });
  const [input, output] = [0, 1].map(() => new PassThrough({ objectMode: true, highWaterMark: 1 }));
  const done = storage.run("subscriber", () =>
    valuesOf(
      fromReadable(input).pipe(
        noted,
        through(new PassThrough({ objectMode: true })),
        noted,
        writeTo(output),
        noted,
      ),
    ),
  );
  await storage.run("other", async () => {
    for (const n of [1, 2, 3, 4, 5]) input.write(n);
    await turns();
    output.resume();
    await turns();
    input.end();
  });
  await done;
  expect([...seen]).toEqual(["subscriber"]);
});
