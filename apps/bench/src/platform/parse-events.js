// Parses the same event streams with Sluice and with eventsource-parser, in turn, in one process.
// Usage: node apps/bench/src/platform/parse-events.js [events] [rounds]
import { deepStrictEqual } from "node:assert";
import { from } from "@sluice/core";
import { serverSentEvents } from "@sluice/platform";
import { createParser } from "eventsource-parser";

const [events = 200_000, rounds = 11] = process.argv.slice(2).map(Number);

/** @type {Record<string, (n: number) => string>} */
const STREAMS = {
  tokens: (n) => `data: {"index":${n},"choices":[{"delta":{"content":"word"}}]}\n\n`,
  "with types and ids": (n) => `event: price\nid: ${n}\ndata: {"symbol":"ACME","price":${n % 997}}\n\n`,
  "several lines, CRLF": (n) => `: tick\r\ndata: first ${n}\r\ndata: second\r\ndata: third\r\n\r\n`,
};

/** @type {Record<string, (chunks: string[], take: (event: { data: string }) => void) => void>} */
const PARSERS = {
  "eventsource-parser"(chunks, take) {
    const parser = createParser({ onEvent: take });
    for (const chunk of chunks) parser.feed(chunk);
  },
  Sluice(chunks, take) {
    from(chunks).pipe(serverSentEvents()).sink({ value: take, failure: console.error });
  },
};

/**
 * The text in chunks of `size` bytes, each a flat string as a decoder gives it.
 * @param {Buffer} bytes
 * @param {number} size
 */
const cut = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.toString("utf8", n * size, (n + 1) * size),
  );

/** @param {string[]} chunks */
function medianTimes(chunks) {
  const contenders = Object.values(PARSERS).map((parse) => ({ parse, times: /** @type {number[]} */ ([]) }));
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const { parse, times } of contenders) {
      const tally = { count: 0, length: 0 };
      const start = process.cpuUsage();
      parse(chunks, ({ data }) => {
        tally.count++;
        tally.length += data.length;
      });
      const { user, system } = process.cpuUsage(start);
      times.push((user + system) / 1000);
      expected ??= { ...tally, count: events };
      deepStrictEqual(tally, expected);
    }
  }
  return contenders.map(({ times }) => times.sort((a, b) => a - b)[rounds >> 1] ?? Number.NaN);
}

console.log(`${events} events, CPU time, median of ${rounds}, Node ${process.version}\n`);
console.log("| Stream | Chunk | eventsource-parser, ms | Sluice, ms | Speed |\n|---|---|---|---|---|");
for (const [name, event] of Object.entries(STREAMS)) {
  const bytes = Buffer.from(Array.from({ length: events }, (_, n) => event(n)).join(""));
  for (const size of [100, 16_384]) {
    const [theirs = 0, ours = 0] = medianTimes(cut(bytes, size));
    console.log(
      `| ${name} | ${size} B | ${theirs.toFixed(1)} | ${ours.toFixed(1)} | ${(theirs / ours).toFixed(2)}x |`,
    );
  }
}
