import { getEventListeners } from "node:events";
import { deferred, empty, fail, fromPromise, just, range } from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { TraitViolationError, toPromise, toResult } from "@sluice/traits";
import { describe, expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("toPromise gives the value, undefined for none, and rejects with the failure", async () => {
  expect(await fromPromise(async () => null).pipe(toPromise())).toBe(null);
  expect(await empty().pipe(toPromise())).toBe(undefined);
  await expect(fail("offline").pipe(toPromise())).rejects.toBe("offline");
});

test("toResult gives each of the three as a value", async () => {
  expect(await just(1).pipe(toResult())).toEqual({ kind: "success", value: 1 });
  expect(await empty().pipe(toResult())).toEqual({ kind: "finished" });
  expect(await fail("offline").pipe(toResult())).toEqual({ kind: "failure", error: "offline" });
});

describe.each([
  ["toPromise", toPromise],
  ["toResult", toResult],
])("%s", (name, convert) => {
  test("a defect rejects, and is not also reported", async () => {
    const defects = captureDefects();
    const cause = new Error("bug");
    const broken = deferred(() => {
      throw cause;
    });
    await expect(broken.pipe(convert())).rejects.toBe(cause);
    expect(defects).toEqual([]);
  });

  test("many values, which the types would refuse, reject", async () => {
    await expect(range(0, Infinity).pipe(convert())).rejects.toThrow(TraitViolationError);
  });

  test("an abort cancels at once and rejects with its reason; after it nothing starts", async () => {
    const source = new ManualSource();
    const controller = new AbortController();
    const step = convert({ signal: controller.signal });
    const promise = source.pipe(step);
    controller.abort("left the page");
    expect(source.cancelled).toBe(true);
    await expect(promise).rejects.toBe("left the page");
    await expect(source.pipe(step)).rejects.toBe("left the page");
    expect(source.subscriptions).toBe(1);
  });

  test("a signal reused 10,000 times keeps no listener", async () => {
    const { signal } = new AbortController();
    const sources = [just(1), fail("offline"), empty(), range(0, 2)];
    await Promise.allSettled(
      Array.from({ length: 10_000 }, (_, n) => sources[n % 4].pipe(convert({ signal }))),
    );
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("refuses bad options", () => {
    expect(() => convert(5 as never)).toThrow(`${name}: options must be an object, got 5`);
    expect(() => convert({ signal: null as never })).toThrow(
      `${name}: signal must be an AbortSignal, got null`,
    );
  });
});
