import { randomBytes } from "node:crypto";
import { fail, from, just } from "@sluice/core";
import { append, concatMap } from "@sluice/operators";
import { fetchData } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import compression from "compression";
import express from "express";
import { describe, expect, test } from "vitest";
import { errorOf, outcome, serve, valuesOf } from "../../test/support";

const large = Array.from({ length: 40 }, () => randomBytes(20_000).toString("hex"));

describe.each([
  ["gzip", ["a", "b"]],
  ["gzip", large],
  ["br", large],
  ["identity", large],
])("writeTo behind Express's compression, as %s (%#)", (encoding, rows) => {
  async function exchange(respond) {
    const app = express().use(compression());
    const served = new Promise((resolve) =>
      app.get("/", (_, response) => resolve(respond(response.type("text")))),
    );
    return { served, request: fetchData(await serve(app), { headers: { "accept-encoding": encoding } }) };
  }

  async function expectWhole(request) {
    const [{ data, response }] = await valuesOf(request);
    expect(response.headers.get("content-encoding") ?? "identity").toBe(encoding);
    expect(Buffer.from(data).toString() === rows.join("")).toBe(true);
  }

  test("writes everything", async () => {
    const { served, request } = await exchange((response) => valuesOf(from(rows).pipe(writeTo(response))));
    await expectWhole(request);
    await served;
  });

  test("with end: false, succeeds, many times in a row", async () => {
    const { served, request } = await exchange(async (response) => {
      await valuesOf(from(rows).pipe(concatMap((row) => just(row).pipe(writeTo(response, { end: false })))));
      response.end();
    });
    await expectWhole(request);
    await served;
  });

  test("upstream's failure is passed on, and the client sees a broken response", async () => {
    const { served, request } = await exchange((response) =>
      outcome(from(rows).pipe(append(fail("lost")), writeTo(response))),
    );
    expect((await errorOf(request)).reason).toBe("connection");
    expect((await served).completion).toEqual({ kind: "failure", error: "lost" });
  });
});
