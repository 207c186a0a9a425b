// Every adapter that is handed a live or one-shot object, with that object failing or ending at every moment.
// An `error` event that nobody hears, or a rejection that nobody handles, fails the run by itself.
import { PassThrough, Writable } from "node:stream";
import { never } from "@sluice/core";
import { fetchEvents, fetchStream, fromObservable, fromReadableStream, through } from "@sluice/platform";
import { fromReadable, through as throughDuplex, writeTo } from "@sluice/platform/node";
import { probe } from "@sluice/testing";
import { Response as NodeFetchResponse } from "node-fetch";
import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import { captureDefects } from "../../../test/support/defects";
import { eventually, outcome, turns } from "../test/support";

const lost = new Error("lost");
const late = new Error("while closing");

// Each makes an object, the ways to fail and to end it, and a test of whether it was let go. Closing it goes wrong.
function nodeStream(Class, options?) {
  const object = new Class({ ...options, destroy: (error, done) => setImmediate(done, error ?? late) });
  return { object, fail: () => object.destroy(lost), end: () => object.end(), freed: () => object.destroyed };
}
const duplex = () => nodeStream(PassThrough, { autoDestroy: false });
const writable = () =>
  nodeStream(Writable, { autoDestroy: false, write: (_chunk, _encoding, done) => done() });

/** Older streams raise an error without remembering it. */
const forgetful = (make) => () => {
  const live = make();
  return { ...live, fail: () => live.object.emit("error", lost) };
};

function webStream() {
  let controller: ReadableStreamDefaultController;
  let cancelled = false;
  const object = new ReadableStream({
    start(given) {
      controller = given;
    },
    cancel() {
      cancelled = true;
      throw late;
    },
  });
  const freed = () => cancelled && !object.locked;
  return { object, fail: () => controller.error(lost), end: () => controller.close(), freed };
}

function webTransform() {
  const { object: readable, ...rest } = webStream();
  const writable = new WritableStream({ abort: () => Promise.reject(late) });
  return { ...rest, object: { readable, writable }, freed: () => rest.freed() && !writable.locked };
}

function subject() {
  const object = new rx.Subject();
  return {
    object,
    fail: () => object.error(lost),
    end: () => object.complete(),
    freed: () => !object.observed,
  };
}

const answeredBy = (fetcher, Class) => (body) => {
  const response = new Class(body, { headers: { "content-type": "text/event-stream" } });
  return fetcher("/mock", { fetch: async () => response });
};
const after = (step) => (object) => never().pipe(step(object));

/** `ended` is what the object's own end comes to, and `reused` what follows a subscriber that cancelled. */
const ADAPTERS = [
  { name: "fromReadable", make: duplex, adapt: fromReadable },
  { name: "fromReadable, of an older stream", make: forgetful(duplex), adapt: fromReadable },
  { name: "fromReadableStream", make: webStream, adapt: fromReadableStream },
  { name: "through, of a web stream", make: webTransform, adapt: after(through) },
  {
    name: "through, of a Node stream",
    make: duplex,
    adapt: after(throughDuplex),
    ended: "defect",
    endedLater: "failure",
  },
  {
    name: "writeTo",
    make: writable,
    adapt: after(writeTo),
    ended: "failure",
    reused: "failure",
    shared: true,
  },
  {
    name: "writeTo, of an older stream",
    make: forgetful(writable),
    adapt: after(writeTo),
    ended: "failure",
    reused: "failure",
    shared: true,
  },
  { name: "fromObservable", make: subject, adapt: fromObservable, reused: "goes on", shared: true },
  { name: "fetchStream", make: webStream, adapt: answeredBy(fetchStream, Response) },
  { name: "fetchEvents", make: webStream, adapt: answeredBy(fetchEvents, Response) },
  {
    name: "fetchStream, of node-fetch",
    make: duplex,
    adapt: answeredBy(fetchStream, NodeFetchResponse),
    reused: "failure",
    shared: true,
  },
];

describe.each(ADAPTERS)(
  "$name",
  ({ make, adapt, ended = "finished", endedLater = ended, reused = "defect", shared }) => {
    function setUp() {
      const live = make();
      return { ...live, publisher: adapt(live.object), defects: captureDefects() };
    }
    const isLost = ({ completion }) => [completion.error, completion.error?.cause].includes(lost);

    test("a failure before the subscription is kept for it", async () => {
      const { publisher, fail } = setUp();
      fail();
      await turns();
      expect(await outcome(publisher)).toSatisfy(isLost);
    });

    test("a failure during the subscription ends it, and a second one never succeeds", async () => {
      const { publisher, fail } = setUp();
      const first = outcome(publisher);
      await turns();
      fail();
      expect(await first).toSatisfy(isLost);
      expect((await outcome(publisher)).completion.kind).not.toBe("finished");
    });

    test(`an end before the subscription is ${ended}`, async () => {
      const { publisher, end } = setUp();
      end();
      await turns();
      expect((await outcome(publisher)).completion.kind).toBe(ended);
    });

    test(`an end during the subscription is ${endedLater}`, async () => {
      const { publisher, end } = setUp();
      const result = outcome(publisher);
      await turns();
      end();
      expect((await result).completion.kind).toBe(endedLater);
    });

    test.each(["at once", "later", "just after a failure"])(
      "cancelling %s frees it quietly",
      async (when) => {
        const { publisher, fail, freed, defects } = setUp();
        const seen = probe(publisher);
        if (when !== "at once") await turns();
        if (when === "just after a failure") fail();
        seen.cancel();
        await turns();
        expect(defects).toEqual([]);
        if (when !== "just after a failure") expect(freed()).toBe(true);
      },
    );

    test(`after a subscriber that cancelled, the next is ${reused}`, async () => {
      const { publisher } = setUp();
      const first = probe(publisher);
      await turns();
      first.cancel();
      await turns();
      const second = probe(publisher);
      await turns();
      expect(second.completion?.kind ?? "goes on").toBe(reused);
    });

    test(`a second subscriber at the same time ${shared ? "shares it" : "is a defect"}, and the first goes on`, async () => {
      const { publisher, fail } = setUp();
      const first = probe(publisher);
      await turns();
      const second = probe(publisher);
      await turns();
      expect([first.completion, second.completion?.kind]).toEqual([undefined, shared ? undefined : "defect"]);
      fail();
      await eventually(() => expect(first).toSatisfy(isLost));
    });
  },
);
