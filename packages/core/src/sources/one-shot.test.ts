import { createReadStream } from "node:fs";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { defect, finished, from, fromAsyncIterable, just } from "@sluice/core";
import { collect, concat, delay, prefix, retry, tryMap } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

const spent = (advice: RegExp) => defect(expect.objectContaining({ message: expect.stringMatching(advice) }));
const counting = () => {
  let next = 0;
  return new ReadableStream({ pull: (controller) => controller.enqueue(next++) });
};

async function settled(publisher) {
  const subscriber = probe(publisher);
  while (!subscriber.completion) await setImmediate();
  return subscriber;
}

describe("an iterator that cannot start again", () => {
  test("is a defect after it threw, and not a success", async () => {
    async function* rows() {
      yield 1;
      throw new Error("lost");
    }
    const { values, completion } = await settled(fromAsyncIterable(rows()).pipe(retry(2), collect()));
    expect([values, completion]).toEqual([[], spent(/^fromAsyncIterable: .*Pass a function/)]);
  });

  async function* three() {
    yield* [0, 1, 2];
  }

  test.each([
    ["generator", three],
    ["web stream", counting],
  ])("is a defect after a %s was closed early, also in another publisher", async (_, make) => {
    const values = make();
    await settled(fromAsyncIterable(values).pipe(prefix(1)));
    await setImmediate();
    expect((await settled(fromAsyncIterable(() => values))).completion).toEqual(spent(/Pass a function/));
  });

  test("is a defect in from, where a failure further down closed it", () => {
    function* rows() {
      yield* [1, 2, 3];
    }
    const refuseTwo = tryMap((n) => {
      if (n === 2) throw "two";
      return n;
    });
    const { values, completion } = probe(from(rows()).pipe(refuseTwo, retry(1)));
    expect([values, completion]).toEqual([[1], spent(/^from: .*deferred/)]);
  });

  test("is a defect for a subscriber under which another closed it", () => {
    const numbers = from(
      (function* () {
        yield* [1, 2, 3];
      })(),
    );
    const slow = probe(numbers, { demand: 1 });
    probe(numbers.pipe(prefix(1)));
    slow.request(1);
    expect(slow.completion).toEqual(spent(/deferred/));
  });

  test("is none if it does start again, or had come to its end", async () => {
    const rewinding = {
      n: 0,
      [Symbol.iterator]() {
        this.n = 0;
        return this;
      },
      next: () => ({ done: rewinding.n === 2, value: rewinding.n++ }),
      return: () => ({ done: true }),
    };
    probe(from(rewinding).pipe(prefix(1)));
    expect(probe(from(rewinding))).toMatchObject({ values: [0, 1], completion: finished });

    const whole = fromAsyncIterable(three());
    await settled(whole);
    expect((await settled(whole)).completion).toEqual(finished);
  });
});

describe("closing", () => {
  test.each([
    ["a web stream", (stream) => stream],
    ["the iterator of one", (stream) => stream.values()],
  ])("%s that has just errored is no defect", async (_, wrap) => {
    const defects = captureDefects();
    let controller: ReadableStreamDefaultController;
    const stream = new ReadableStream({
      start(given) {
        controller = given;
        controller.enqueue(1);
      },
    });
    for await (const _ of fromAsyncIterable(wrap(stream))) {
      controller.error(new Error("cut"));
      break;
    }
    await setImmediate();
    expect(defects).toEqual([]);
  });

  test("a generator whose clean-up meets the abort is no defect", async () => {
    const defects = captureDefects();
    async function* rows(signal) {
      try {
        yield 1;
      } finally {
        await sleep(1, undefined, { signal });
      }
    }
    await settled(fromAsyncIterable(rows).pipe(prefix(1)));
    await setImmediate();
    expect(defects).toEqual([]);
  });

  test("a web stream whose own clean-up throws is a defect", async () => {
    const defects = captureDefects();
    const stream = new ReadableStream({ pull: (c) => c.enqueue(1), cancel: () => Promise.reject("bug") });
    await settled(fromAsyncIterable(stream).pipe(prefix(1)));
    await setImmediate();
    expect(defects).toEqual(["bug"]);
  });
});

test("a Node stream that fails before its turn gives the failure, and does not end the process", async () => {
  const missing = fromAsyncIterable(createReadStream(new URL("missing", import.meta.url)));
  const { completion } = await settled(concat(just(1).pipe(delay(30)), missing));
  expect(completion).toMatchObject({ kind: "failure", error: { code: "ENOENT" } });
});
