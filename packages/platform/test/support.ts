import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Completion, Publisher } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, onTestFinished, vi } from "vitest";

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A folder that is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "sluice-platform-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Everything that an unlimited subscriber gets. */
export function outcome<O, F>(
  publisher: Publisher<O, F>,
): Promise<{ values: O[]; completion: Completion<F> }> {
  return new Promise((resolve) => {
    probe(publisher, { receiveCompletion: (completion, { values }) => resolve({ values, completion }) });
  });
}

/** The values of a publisher that must finish. */
export async function valuesOf<O>(publisher: Publisher<O, unknown>): Promise<O[]> {
  const { values, completion } = await outcome(publisher);
  expect(completion).toEqual({ kind: "finished" });
  return values;
}

/** The error of a publisher that must fail. */
export async function errorOf<F>(publisher: Publisher<unknown, F>): Promise<F> {
  const { completion } = await outcome(publisher);
  if (completion.kind !== "failure")
    throw new Error(`Expected a failure, got ${completion.kind}`, { cause: completion });
  return completion.error;
}

/** Waits until `check` stops throwing. */
export function eventually(check: () => unknown): Promise<unknown> {
  return vi.waitFor(check, { timeout: 20_000, interval: 2 });
}

/** Lets the event loop turn, so that what should not happen has its chance. */
export async function turns(count = 10): Promise<void> {
  for (let turn = 0; turn < count; turn++) await setImmediate();
}

/** Waits until a count has stopped rising, and gives it. */
export async function plateau(count: () => number): Promise<number> {
  for (let before = -1; before !== count(); ) {
    before = count();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return count();
}
