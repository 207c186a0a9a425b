// A program built with the released packages, on either end of a port from today's.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as core from "@sluice/core";
import * as platform from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { buildReleased } from "../../../../scripts/released.js";
import { errorOf, eventually, outcome, valuesOf } from "../../test/support";

const released = await import(pathToFileURL(join(buildReleased(), "packages/platform/dist/index.js")).href);

function channel() {
  const { port1: near, port2: far } = new MessageChannel();
  onTestFinished(() => near.close());
  return { near, far };
}

test("the released build is another one", () => {
  expect([typeof released.fromPort, released.socketPort]).toEqual(["function", undefined]);
});

describe.each([
  ["publisher", released.expose, platform.fromPort],
  ["subscriber", platform.expose, released.fromPort],
])("with a released %s", (_, expose, fromPort) => {
  function across(publisher) {
    const { near, far } = channel();
    expose(publisher, far);
    return fromPort(near);
  }

  test("values, demand and cancellation cross", async () => {
    expect(await valuesOf(across(core.range(0, 5000)))).toEqual([...Array(5000).keys()]);
    const source = new ManualSource();
    const seen = probe(across(source), { demand: 3 });
    await eventually(() => expect(source.requests).toEqual([3]));
    seen.cancel();
    await eventually(() => expect(source.cancelled).toBe(true));
  });

  test("failures, defects and what cannot be cloned keep their kind", async () => {
    const error = Object.assign(new AggregateError([new RangeError("inner")], "outer"), { code: 7 });
    const { name, code, errors } = await errorOf(across(core.fail(error)));
    expect([name, code, errors]).toEqual(["AggregateError", 7, [new RangeError("inner")]]);
    const { completion } = await outcome(across(core.record([], { kind: "defect", cause: error })));
    expect([completion.kind, completion.cause.message]).toEqual(["defect", "outer"]);
    expect(await errorOf(across(core.fail({ list: [1] })))).toEqual({ list: [1] });
    expect((await errorOf(across(core.just(() => {})))).reason).toBe("clone");
  });

  test("a subscriber may come first, and hears of a withdrawal and of a closed port", async () => {
    const { near, far } = channel();
    const seen = probe(fromPort(near));
    const exposure = expose(new core.CurrentValueSubject(1), far);
    await eventually(() => expect(seen.values).toEqual([1]));
    exposure.cancel();
    await eventually(() => expect(seen.completion?.error.reason).toBe("closed"));
    expose(core.never(), far);
    const failed = errorOf(fromPort(near));
    far.close();
    expect((await failed).reason).toBe("closed");
  });
});

test("a released publisher ignores a request, and a released subscriber gives none", async () => {
  const { near, far } = channel();
  released.expose(core.just(1), far);
  platform.expose((request) => core.just(request), near);
  expect(await valuesOf(platform.fromPort(near, { request: "a" }))).toEqual([1]);
  expect(await valuesOf(released.fromPort(far))).toEqual([undefined]);
});
