import { always, from, just, range } from "@sluice/core";
import { handleEvents, map } from "@sluice/operators";
import { decodeText, serverSentEvents } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { eventStreams } from "../../test/event-streams";

const parsed = (chunks, options?) => probe(from(chunks).pipe(serverSentEvents(options)));

/** It gives an event only its own id, where the standard carries the last one over. */
function oracle(text) {
  const events = [];
  let id = "";
  createParser({
    onId(given) {
      id = given;
    },
    onEvent: ({ event = "message", data }) => events.push({ type: event, data, id }),
  }).feed(text);
  return events;
}

test("agrees with eventsource-parser, on input cut at every byte and at any pace", () => {
  // `decodeText` removes one mark, and so would the parser.
  const streams = eventStreams.filter((text) => !text.startsWith("\ufeff\ufeff"));
  fc.assert(
    fc.property(streams, fc.constantFrom(1, Infinity), (text, pace) => {
      const bytes = Buffer.from(text);
      const halves = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);
      const results = [...halves, Array.from(bytes, (byte) => Uint8Array.of(byte))].map((chunks) => {
        const seen = probe(from(chunks).pipe(decodeText(), serverSentEvents()), { demand: 0 });
        while (!seen.completion) seen.request(pace);
        return JSON.stringify(seen.values);
      });
      expect(new Set(results)).toEqual(new Set([JSON.stringify(oracle(text))]));
    }),
    { seed: 6, numRuns: 100 },
  );
});

test("one byte-order mark is removed, and a second spoils its field", () => {
  expect(parsed(["", "\ufeff", "data: a\n\n"]).values).toHaveLength(1);
  expect(parsed(["\ufeff", "\ufeffdata: a\n\n"]).values).toEqual([]);
});

test("an event that ends in CR does not wait for the next chunk", () => {
  const source = new ManualSource<string>();
  const seen = probe(source.pipe(serverSentEvents()));
  source.send("data: a\r\r");
  expect(seen.values).toEqual([{ type: "message", data: "a", id: "" }]);
});

test("the limit is on each event's data, wherever it is cut, and comments do not add up", () => {
  const text = `${": beat\n".repeat(20)}data: 12345\n\ndata: 12\ndata: 45\n\ndata: 12\ndata: 456\n\ndata: 1\n\n`;
  for (const chunks of [[text], [...text]]) {
    expect(parsed(chunks, { maxLength: 5 })).toMatchObject({
      values: [{ data: "12345" }, { data: "12\n45" }],
      completion: { error: { name: "EventTooLongError", maxLength: 5 } },
    });
  }
});

test.each(["x".repeat(1024), `data: ${"x".repeat(1023)}\n`])(
  "an endless event fails at 16 Mi characters (%#)",
  (chunk) => {
    let chunks = 0;
    const seen = probe(always(chunk).pipe(handleEvents({ value: () => chunks++ }), serverSentEvents()));
    expect([seen.completion.error.name, chunks]).toEqual(["EventTooLongError", 2 ** 14 + 1]);
  },
);

test("an open event does not keep the comments between its lines in memory", () => {
  const heap = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  let grown: number;
  const chunk = (n) => {
    if (n === 999) grown = heap() - before;
    return Buffer.from(`data: ${String(n).padEnd(100)}\n:${"x".repeat(50_000)}\n`).toString();
  };
  probe(range(0, 1000).pipe(map(chunk), serverSentEvents()));
  expect(grown).toBeLessThan(12e6);
});

test("bytes are a defect that names the remedy, and a bad limit is refused", () => {
  expect(String(probe(just(new Uint8Array(1)).pipe(serverSentEvents())).completion.cause)).toContain(
    "decodeText()",
  );
  expect(() => serverSentEvents({ maxLength: -1 })).toThrow(/^serverSentEvents: maxLength/);
});
