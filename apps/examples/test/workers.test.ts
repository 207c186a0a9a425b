import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { rowsIn, startExample, upTo } from "./example";

test("without a server it says how to install one", async () => {
  const env = { SLUICE_NATS_SERVER: "no/such/nats-server" };
  const { code, stdout, stderr } = await startExample("workers", { env }).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(/^This example needs nats-server.*apt-get install nats-server.*brew install/s);
});

describeWithNats("with a server", () => {
  test("stores every order, and removes the broker's data", async () => {
    const example = startExample("workers --orders 500 --rate 100000 --workers 2");
    const { code, stdout, stderr } = await example.ended;
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(stdout).toContain("500 of 500 stored\nPublished 500 orders, and stored 500 in ");
    const ids = rowsIn(example.folder).map(({ id }) => id);
    expect(ids.sort((a, b) => a - b)).toEqual(upTo(500));
    expect(readdirSync(example.folder)).toEqual([expect.stringMatching(/^orders-/)]);
  });
});
