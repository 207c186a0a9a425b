import { just } from "@sluice/core";
import { mapError, receiveOn, retry, subscribeOn, tryCatch } from "@sluice/operators";
import { fetchJson } from "@sluice/platform";
import { probe, TestScheduler } from "@sluice/testing";
import type { Single } from "@sluice/traits";
import { expect, test } from "vitest";
import { z } from "zod";
import { eventually, serve } from "../../packages/platform/test/support";

const User = z.object({ name: z.string() });

/** Answers with each status and body in turn, and with the last from then on. */
async function request(...answers: [status: number, body: string][]) {
  const background = new TestScheduler();
  const main = new TestScheduler();
  const times: number[] = [];
  const url = await serve((_, response) => {
    const [status, body] = answers[Math.min(times.length, answers.length - 1)] ?? [];
    times.push(background.now());
    response.writeHead(status ?? 500).end(body);
  });

  const user: Single<{ name: string }, unknown> = fetchJson(url, User).pipe(
    subscribeOn(background),
    mapError((error) => (error.name === "HttpError" && error.status >= 500 ? "unavailable" : error)),
    retry(3, { when: (error) => error === "unavailable", delay: 100, scheduler: background }),
    tryCatch((error) => {
      if (error !== "unavailable") throw error;
      return just({ name: "Guest" });
    }),
    receiveOn(main),
  );

  const seen = probe(user);
  expect(background.pending).toBeGreaterThan(0);
  await eventually(() => {
    background.run();
    expect([seen.values, main.pending > 0]).toEqual([[], true]);
  });
  await eventually(() => {
    main.run();
    background.run();
    expect(seen.completion).toBeDefined();
  });
  return { values: seen.values, completion: seen.completion, times };
}

test("a server that recovers is asked again after each delay", async () => {
  expect(await request([503, "busy"], [503, "busy"], [200, '{"name":"Ada"}'])).toEqual({
    values: [{ name: "Ada" }],
    completion: { kind: "finished" },
    times: [0, 100, 200],
  });
});

test("after three retries the fallback is used", async () => {
  expect(await request([500, "<h1>Oops</h1>"])).toMatchObject({
    values: [{ name: "Guest" }],
    times: [0, 100, 200, 300],
  });
});

test.each([
  [404, "", { name: "HttpError", status: 404 }],
  [200, '{"name":1}', { name: "DecodeError", path: "name" }],
])("status %i with %j is neither retried nor caught", async (status, body, error) => {
  expect(await request([status, body])).toMatchObject({
    values: [],
    completion: { kind: "failure", error },
    times: [0],
  });
});
