import { get } from "node:http";
import { named, never, Producer, produce, setTracer } from "@sluice/core";
import { trace } from "@sluice/inspect";
import { serveInspector } from "@sluice/inspect/node";
import { expect, test } from "vitest";

const statusOf = (url: string, headers: Record<string, string>) =>
  new Promise((resolve, reject) =>
    get(url, { headers }, (response) => resolve(response.resume().statusCode)).on("error", reject),
  );
const screenOf = async ({ url }) => (await fetch(`${url}screen`)).text();
const expectNoTracer = () => setTracer({ locate() {}, started() {}, ended() {} }).cancel();

test("answers its own page, and no other host or origin", async () => {
  using inspector = await serveInspector();
  const { url, port } = inspector;
  expect(url).toBe(`http://127.0.0.1:${port}/`);
  const status = (headers) => statusOf(`${url}screen`, headers);
  expect(await status({ origin: `http://127.0.0.1:${port}` })).toBe(200);
  expect(await status({ host: `localhost:${port}` })).toBe(200);
  for (const headers of [
    { host: `other.example:${port}` },
    { host: "localhost.other.example" },
    { origin: "http://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site", "sec-fetch-dest": "script" },
  ]) {
    expect(await status(headers), JSON.stringify(headers)).toBe(403);
  }
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
  expect((await fetch(`${url}other`)).status).toBe(404);
});

test("sees what starts from the call on, or what a trace has seen, and nothing of its own", async () => {
  using tracing = trace();
  using _early = named("early", never()).sink();
  const starting = serveInspector();
  using _late = named("late", never()).sink();
  using inspector = await starting;
  expect(await screenOf(inspector)).toMatch(/early → sink.*late → sink/);
  expect(tracing.running()).toHaveLength(2);
});

test("outlives a stage that cannot be read", async () => {
  class Faulty extends Producer {
    reportStatus() {
      throw new Error("no status");
    }
  }
  using inspector = await serveInspector();
  const subscription = produce((downstream) => new Faulty(downstream)).sink();
  expect(await screenOf(inspector)).toContain("no status");
  subscription.cancel();
  expect(await screenOf(inspector)).toContain("Nothing is running");
});

test("closing frees the port and stops tracing, as does a failure to listen", async () => {
  const inspector = await serveInspector();
  await screenOf(inspector);
  await expect(serveInspector({ port: inspector.port })).rejects.toThrow(/EADDRINUSE/);
  await inspector.close();
  await inspector.close();
  expectNoTracer();
  await (await serveInspector({ port: inspector.port })).close();
});

test.each([4400, { port: "80" }, { port: 65_536 }, { port: 0.5 }])("refuses %j", async (options) => {
  await expect(serveInspector(options)).rejects.toThrow(/serveInspector: (options|port) must be/);
  expectNoTracer();
});
