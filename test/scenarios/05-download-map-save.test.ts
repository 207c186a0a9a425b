import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromPromise, type Result } from "@sluice/core";
import { filter, flatMap, map } from "@sluice/operators";
import { fetchJson, type HttpError } from "@sluice/platform";
import { type MaybeResult, type Single, sinkMaybe, sinkSingle } from "@sluice/traits";
import { afterAll, beforeAll, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";

class SaveError extends Error {
  override readonly name = "SaveError";
}

const server = createServer((request, response) => {
  if (request.url === "/players/1") response.end('{ "name": "Ada", "score": 36 }');
  else response.writeHead(404).end();
});
let origin = "";
let folder = "";

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  origin = `http://127.0.0.1:${z.object({ port: z.number() }).parse(server.address()).port}`;
  folder = await mkdtemp(join(tmpdir(), "sluice-"));
});
afterAll(async () => {
  server.close();
  server.closeAllConnections();
  await rm(folder, { recursive: true });
});

const download = (id: number) =>
  fetchJson(`${origin}/players/${id}`, z.object({ name: z.string(), score: z.number() }));

const save = (file: string, line: string): Single<string, SaveError> =>
  fromPromise(
    (signal) => writeFile(join(folder, file), line, { signal }).then(() => file),
    (cause) => new SaveError(`Could not save ${file}`, { cause }),
  );

const refresh = (id: number, file: string) =>
  download(id).pipe(
    map((player) => `${player.name}: ${player.score}`),
    flatMap((line) => save(file, line)),
  );

function explain(result: Result<string, Error>): string {
  switch (result.kind) {
    case "success":
      return `saved ${result.value}`;
    case "failure":
      return result.error.name;
  }
}

function explainMaybe(result: MaybeResult<string, Error>): string {
  return result.kind === "finished" ? "nothing to save" : explain(result);
}

test("download, map and save is a Single, and sinkSingle has two cases", async () => {
  const run = (work: Single<string, Error>) =>
    new Promise((resolve) => work.pipe(sinkSingle((result) => resolve(explain(result)))));

  expect(await run(refresh(1, "ada.txt"))).toBe("saved ada.txt");
  expect(await readFile(join(folder, "ada.txt"), "utf8")).toBe("Ada: 36");
  expect(await run(refresh(2, "nobody.txt"))).toBe("HttpError");
  expect(await run(refresh(1, "no-such-folder/ada.txt"))).toBe("SaveError");
});

test("the failures of both halves reach the handler, typed", async () => {
  const status = await new Promise((resolve) =>
    refresh(2, "nobody.txt").pipe(
      sinkSingle((result) => {
        if (result.kind !== "failure" || result.error.name !== "HttpError") return resolve(result);
        expectTypeOf(result.error).toEqualTypeOf<HttpError>();
        resolve(result.error.status);
      }),
    ),
  );
  expect(status).toBe(404);
});

test("with a filter it is a Maybe: sinkSingle does not compile, and sinkMaybe has three cases", async () => {
  const refreshIfAbove = (id: number, score: number) =>
    download(id).pipe(
      filter((player) => player.score > score),
      flatMap((player) => save("best.txt", player.name)),
    );
  // @ts-expect-error This stream may be empty.
  void (() => refreshIfAbove(1, 0).pipe(sinkSingle(explain)));

  const run = (id: number, score: number) =>
    new Promise((resolve) =>
      refreshIfAbove(id, score).pipe(sinkMaybe((result) => resolve(explainMaybe(result)))),
    );
  expect(await run(1, 0)).toBe("saved best.txt");
  expect(await run(1, 100)).toBe("nothing to save");
  expect(await run(2, 0)).toBe("HttpError");
});
