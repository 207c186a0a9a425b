import { fail, just } from "@sluice/core";
import { handleEvents, map, receiveOn } from "@sluice/operators";
import { fetchData, type NetworkError } from "@sluice/platform";
import { probe, TestScheduler } from "@sluice/testing";
import type { Single } from "@sluice/traits";
import { expect, test } from "vitest";
import { eventually, serve } from "../../packages/platform/test/support";

class RefusedError extends Error {
  override readonly name = "RefusedError";
}

test("a hit, a refusal and a miss are one Single, and arrive on one scheduler", async () => {
  let requests = 0;
  const origin = await serve((_, response) => response.end(Uint8Array.of(137, 80, ++requests)));
  const main = new TestScheduler();
  const cache = new Map<string, Uint8Array>();

  function find(url: string): Single<Uint8Array, RefusedError | NetworkError> {
    const cached = cache.get(url);
    if (cached) return just(cached);
    if (!url.startsWith(`${origin}/`)) return fail(new RefusedError(url));
    return fetchData(url).pipe(
      map(({ data }) => data),
      handleEvents({ value: (image) => cache.set(url, image) }),
    );
  }
  const load = (url: string): Single<Uint8Array, RefusedError | NetworkError> =>
    find(url).pipe(receiveOn(main));

  const miss = probe(load(`${origin}/cat.png`));
  await eventually(() => {
    main.run();
    expect(miss.completion).toEqual({ kind: "finished" });
  });
  const hit = probe(load(`${origin}/cat.png`));
  const refused = probe(load("file:///cat.png"));
  const second = probe(load(`${origin}/dog.png`));
  main.run();
  expect([miss.values, hit.values]).toEqual([[Uint8Array.of(137, 80, 1)], [Uint8Array.of(137, 80, 1)]]);
  expect(refused.completion).toEqual({ kind: "failure", error: new RefusedError("file:///cat.png") });

  // With the scheduler at rest, none of the three arrives.
  const waiting = [second, probe(load(`${origin}/cat.png`)), probe(load("file:///cat.png"))];
  await eventually(() => expect(cache.size).toBe(2));
  expect(waiting.map(({ values, completion }) => [values, completion])).toEqual(
    Array(3).fill([[], undefined]),
  );
  main.run();
  expect(waiting.map(({ completion }) => completion?.kind)).toEqual(["finished", "finished", "failure"]);
  expect(requests).toBe(2);
});
