import { expect, test } from "vitest";
import { startExample } from "./example";

test("prints each token once, across three cuts and a 503", async () => {
  expect(await startExample("tokens --tokens 19 --rate 1000").ended).toMatchObject({
    code: 0,
    stdout: "A sluice is a gate that lets water through only as fast as the channel below can carry it. ",
    stderr: "[disconnected] [status 503] [disconnected] [disconnected] ",
  });
});
