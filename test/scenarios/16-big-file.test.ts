import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { collect, handleEvents, mapAsync, reduce } from "@sluice/operators";
import { decodeText, lines } from "@sluice/platform";
import { readFile } from "@sluice/platform/node";
import { toPromise } from "@sluice/traits";
import { expect, test } from "vitest";
import { scratchFolder, serve } from "../../packages/platform/test/support";

test("a big file goes into a slow API whole, and is never read more than a few batches ahead of it", async () => {
  const content = Array.from({ length: 40_000 }, (_, n) => `${String(n).padStart(99)}\n`).join("");
  const path = join(scratchFolder(), "big.log");
  writeFileSync(path, content);

  let read = 0;
  let stored = 0;
  let furthestAhead = 0;
  const api = await serve(async (request, response) => {
    const batch = await text(request);
    setTimeout(() => {
      furthestAhead = Math.max(furthestAhead, read - stored);
      stored += batch.length + 1;
      response.end(`${batch}\n`);
    }, 2);
  });

  const echoed = await readFile(path).pipe(
    handleEvents({ value: (chunk) => (read += chunk.length) }),
    decodeText(),
    lines(),
    collect(1000),
    mapAsync(
      async (batch, signal) => (await fetch(api, { method: "POST", body: batch.join("\n"), signal })).text(),
      {
        concurrency: 2,
      },
    ),
    reduce("", (all, batch) => all + batch),
    toPromise(),
  );

  expect(echoed === content).toBe(true);
  // Two batches of 100 kB and one chunk, out of 4 MB.
  expect(furthestAhead).toBeLessThanOrEqual(200_000 + 65_536);
});
