import { from, PassthroughSubject, range, record } from "@sluice/core";
import { map, retry, tryMap } from "@sluice/operators";
import { fromReadableStream, toReadableStream } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test, vi } from "vitest";
import { errorOf, outcome, turns, valuesOf } from "../../test/support";

describe("fromReadableStream", () => {
  test("reads only what is asked for", async () => {
    let pulls = 0;
    const stream = new ReadableStream(
      { pull: (controller) => controller.enqueue(pulls++) },
      { highWaterMark: 0 },
    );
    const seen = probe(fromReadableStream(stream), { demand: 0 });
    await turns();
    expect(pulls).toBe(0);
    seen.request(3);
    await turns();
    expect([seen.values, pulls]).toEqual([[0, 1, 2], 3]);
  });

  test("a web stream cancelled with a read pending is cancelled and unlocked", async () => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ cancel });
    const seen = probe(fromReadableStream(stream));
    await turns();
    seen.cancel();
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  test("the finish follows the last value without demand, and unlocks", async () => {
    const stream = new ReadableStream({
      start(controller) {
        controller.enqueue(undefined);
        controller.close();
      },
    });
    const seen = probe(fromReadableStream(stream), { demand: 1 });
    await turns();
    expect([seen.values, seen.completion, stream.locked]).toEqual([[undefined], { kind: "finished" }, false]);
  });

  test("its error is the failure", async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error(7) });
    expect(await errorOf(fromReadableStream(stream))).toBe(7);
    expect(await errorOf(fromReadableStream(stream, String))).toBe("7");
    expect(stream.locked).toBe(false);
  });

  test("a second reader is a defect that leaves the first alone", async () => {
    const cancel = vi.fn();
    const publisher = fromReadableStream(new ReadableStream({ cancel }));
    probe(publisher);
    expect(String((await outcome(publisher)).completion.cause)).toContain("already has a reader");
    expect(cancel).not.toHaveBeenCalled();
  });

  test("a retry on a stream that has been read is a defect, and not a finish", async () => {
    const parsed = fromReadableStream(toReadableStream(from(["1", "{", "3"]))).pipe(tryMap(JSON.parse));
    const { values, completion } = await outcome(parsed.pipe(retry(1)));
    expect([values, String(completion.cause)]).toEqual([
      [1],
      expect.stringContaining("has been read already"),
    ]);
  });
});

describe("toReadableStream", () => {
  test("asks for one value per read, and cancels", async () => {
    const source = new ManualSource();
    const reader = toReadableStream(source).getReader();
    await turns();
    expect(source.requests).toEqual([]);
    const reads = Promise.all([reader.read(), reader.read()]);
    for (const value of [null, undefined]) {
      await turns();
      expect(source.demand).toBe(1);
      source.send(value);
    }
    expect((await reads).map(({ value }) => value)).toEqual([null, undefined]);
    await reader.cancel();
    expect([source.requests, source.cancelled]).toEqual([[1, 1], true]);
  });

  test("what a subject sends before the first read is kept", async () => {
    const subject = new PassthroughSubject();
    const stream = subject.pipe(toReadableStream());
    subject.send(1);
    subject.finish();
    expect(await valuesOf(fromReadableStream(stream))).toEqual([1]);
  });

  test("a failure does not overtake a value whose read was given up", async () => {
    const source = new ManualSource();
    const stream = toReadableStream(source);
    const reader = stream.getReader();
    reader.read().catch(() => {});
    await turns();
    reader.releaseLock();
    source.send(1);
    source.fail("late");
    expect(await outcome(fromReadableStream(stream))).toEqual({
      values: [1],
      completion: { kind: "failure", error: "late" },
    });
  });

  test("values, failures and defects survive a round trip", async () => {
    const trip = (publisher) => outcome(fromReadableStream(toReadableStream(publisher)));
    const completion = { kind: "failure", error: "no" };
    expect((await trip(range(0, 3))).values).toEqual([0, 1, 2]);
    expect(await trip(record([1, 2], completion))).toEqual({ values: [1, 2], completion });
    expect((await trip(from([null]).pipe(map((value) => value.length)))).completion.error).toBeInstanceOf(
      TypeError,
    );
  });

  test("a missing publisher is refused", () => {
    expect(() => toReadableStream(undefined)).toThrow("toReadableStream: publisher must be a Publisher");
  });
});
