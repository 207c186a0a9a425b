import { from, just } from "@sluice/core";
import { decodeText, toEventStream } from "@sluice/platform";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { expect, test } from "vitest";

const written = (events) => probe(from(events).pipe(toEventStream(), decodeText()));

test("writes the fields that an event has", () => {
  expect(
    written([{ data: "" }, { type: "a", id: 0, retry: 5, data: " b\n" }, { id: "", data: "c" }]).values,
  ).toEqual(["data: \n\n", "event: a\nid: 0\nretry: 5\ndata:  b\ndata: \n\n", "id: \ndata: c\n\n"]);
});

test("no text forges a field or an event", () => {
  const text = fc.string({
    unit: fc.constantFrom("\n", "\r", "\0", " ", ":", "é", "data: x", "id: 9", "retry: 1"),
    maxLength: 4,
  });
  const field = fc.oneof({ arbitrary: text.map((value) => value.replace(/[\r\n\0]/g, "")), weight: 4 }, text);
  fc.assert(
    fc.property(fc.array(fc.record({ type: field, id: field, data: text })), (events) => {
      const { values, completion } = written(events);
      const read = [];
      const note = (value) => read.push(value);
      createParser({ onEvent: note, onRetry: note, onComment: note, onError: note }).feed(values.join(""));
      const bad = events.findIndex(({ type, id }) => /[\r\n]/.test(type + id) || id.includes("\0"));
      const good = bad < 0 ? events : events.slice(0, bad);
      expect(read).toEqual(
        good.map(({ type, id, data }) => ({
          event: type || undefined,
          id,
          data: data.replace(/\r\n?/g, "\n"),
        })),
      );
      expect(completion.error?.name).toBe(bad < 0 ? undefined : "InvalidEventError");
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("keepAlive writes a comment after each silence, and none pile up for a reader that has stopped", () => {
  const scheduler = new TestScheduler();
  const source = new ManualSource();
  const seen = probe(source.pipe(toEventStream({ keepAlive: 10, scheduler })), { demand: 3 });
  const texts = () => seen.values.map((bytes) => Buffer.from(bytes).toString());
  scheduler.advance(9);
  source.send({ data: "a" });
  scheduler.advance(9);
  expect(texts()).toEqual(["data: a\n\n"]);
  scheduler.advance(1000);
  seen.request(100);
  expect(texts()).toEqual(["data: a\n\n", ":\n\n", ":\n\n"]);
  scheduler.advance(10);
  expect(texts()).toHaveLength(4);
});

test.each([
  ["text", "each event must be"],
  [{ data: { a: 1 } }, "use JSON.stringify"],
  [{ data: "", type: ["a\nb"] }, "type must be a string"],
  [{ data: "", id: ["a\nb"] }, "id must be"],
  [{ data: "", retry: "1\ndata: a" }, "retry must be"],
])("%j is a defect", (event, words) => {
  expect(String(probe(just(event).pipe(toEventStream())).completion.cause)).toContain(words);
});

test("a keepAlive of 0 is refused", () => {
  expect(() => toEventStream({ keepAlive: 0 })).toThrow(/^toEventStream: keepAlive/);
});
