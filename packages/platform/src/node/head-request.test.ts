import { once } from "node:events";
import { request } from "node:http";
import { range } from "@sluice/core";
import { map } from "@sluice/operators";
import { fetchData } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { expect, test } from "vitest";
import { errorOf, serve, valuesOf } from "../../test/support";

test("a long answer to HEAD leaves the thread free, and ends when the client leaves", async () => {
  let failure: Promise<unknown> | undefined;
  const url = await serve((_, response) => {
    response.flushHeaders();
    failure = errorOf(range(0, 1_000_000).pipe(map(String), writeTo(response)));
  });
  const asking = request(url, { method: "HEAD" }).end();
  await once(asking, "response");
  asking.destroy();
  expect(await failure).toMatchObject({ name: "WriteError" });
});

test.each([true, false])("a short one succeeds, with end: %s", async (end) => {
  let written: Promise<unknown> | undefined;
  const url = await serve((_, response) => {
    written = valuesOf(range(0, 100).pipe(map(String), writeTo(response, { end }))).finally(() =>
      response.end(),
    );
  });
  await valuesOf(fetchData(url, { method: "HEAD" }));
  expect(await written).toEqual([undefined]);
});
