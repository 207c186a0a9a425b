import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { Transform } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { createGunzip, createGzip, gunzipSync, gzipSync } from "node:zlib";
import { always, empty, from, just, range, record } from "@sluice/core";
import { count, handleEvents, map, retry } from "@sluice/operators";
import { through } from "@sluice/platform";
import { through as throughDuplex, writeTo } from "@sluice/platform/node";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorOf, eventually, outcome, plateau, scratchFolder, turns, valuesOf } from "../test/support";

/** Each kind of transform, from functions that are given `push` and `stop`. */
const web = ({ each, flush }) =>
  new TransformStream({
    transform: (value, controller) =>
      each(
        value,
        (output) => controller.enqueue(output),
        () => controller.terminate(),
      ),
    flush: (controller) => flush?.((output) => controller.enqueue(output)),
  });
function node({ each, flush }) {
  const push = (output) => stream.push(output);
  const run = (work, done) =>
    Promise.resolve()
      .then(work)
      .then(() => done(), done);
  const stream = new Transform({
    objectMode: true,
    transform: (value, _, done) => run(() => each(value, push, () => push(null)), done),
    flush: (done) => run(() => flush?.(push), done),
  });
  return stream;
}

describe.each([
  [
    "a web transform",
    through,
    web,
    () => new CompressionStream("gzip"),
    () => new DecompressionStream("gzip"),
  ],
  ["a Node transform", throughDuplex, node, createGzip, createGunzip],
])("%s", (_, through, make, gzip, gunzip) => {
  const via = (steps, toFailure?) => through(() => make(steps), toFailure);
  const copy = (value, push) => void push(value);

  test("may give none or many for a value, and finishes only when it has flushed", async () => {
    const step = via({
      each: (n, push) => void Array.from({ length: n }, () => push(n)),
      flush: (push) => setTimeout(5).then(() => push("end")),
    });
    expect(await valuesOf(from([0, 0, 1, 0, 2, 0]).pipe(step))).toEqual([1, 2, 2, "end"]);
    expect(await valuesOf(empty().pipe(step))).toEqual(["end"]);
  });

  test("asks for nothing before demand, and stays near it", async () => {
    let sent = 0;
    const source = range(0, Infinity).pipe(handleEvents({ value: () => sent++ }));
    const seen = probe(source.pipe(via({ each: copy })), { demand: 0 });
    await turns();
    expect(sent).toBe(0);
    seen.request(100);
    await turns();
    expect(seen.values).toHaveLength(100);
    expect(sent).toBeLessThanOrEqual(132);
  });

  test("holds upstream back while it is slow", async () => {
    let sent = 0;
    probe(always(1).pipe(handleEvents({ value: () => sent++ }), via({ each: () => new Promise(() => {}) })));
    await turns();
    expect(sent).toBeGreaterThan(0);
    expect(sent).toBeLessThanOrEqual(16);
  });

  test("is not fed while a slow reader works through what one value became", async () => {
    const member = gzipSync(Buffer.alloc(2 ** 22));
    let sent = 0;
    const chunks = always(member).pipe(handleEvents({ value: () => sent++ }), through(gunzip));
    let read = 0;
    for await (const _ of chunks) {
      if (++read === 200) break;
      await turns(3);
    }
    expect(await plateau(() => sent)).toBeLessThan(40);
  });

  test.each([1, Infinity])(
    "upstream's failure follows the output before it, at a pace of %d",
    async (pace) => {
      const twice = (value, push) => setTimeout(1).then(() => void [push(value), push(value)]);
      const completion = { kind: "failure", error: "cut" };
      const step = via({ each: twice, flush: (push) => push("flushed") });
      const seen = probe(record([1, 2], completion).pipe(step), { demand: pace });
      for (let taken = 1; taken < 4; taken++) {
        await eventually(() => expect(seen.values.length).toBeGreaterThanOrEqual(taken));
        seen.request(1);
      }
      await eventually(() => expect(seen).toMatchObject({ values: [1, 1, 2, 2], completion }));
    },
  );

  test("its error, also in the flush, is the failure and cancels upstream", async () => {
    const refuse = () => Promise.reject(new Error("no"));
    const source = new ManualSource();
    const failed = errorOf(source.pipe(via({ each: refuse }, String)));
    await turns();
    source.send(1);
    expect([await failed, source.cancelled]).toEqual(["Error: no", true]);
    expect(await outcome(just(1).pipe(via({ each: copy, flush: refuse }, String)))).toEqual({
      values: [1],
      completion: { kind: "failure", error: "Error: no" },
    });
  });

  test("one that ends its output early finishes, and cancels upstream", async () => {
    let cancelled = false;
    const source = range(0, Infinity).pipe(handleEvents({ cancel: () => (cancelled = true) }));
    const each = (n, push, stop) => void (n < 2 ? push(n) : n === 2 && stop());
    expect([await valuesOf(source.pipe(via({ each }))), cancelled]).toEqual([[0, 1], true]);
  });

  test("a factory gives each retry its own", async () => {
    const source = record([1], { kind: "failure", error: "cut" });
    expect((await outcome(source.pipe(via({ each: copy }), retry(2)))).values).toEqual([1, 1, 1]);
  });

  test("gzip into a file, read at once, is whole every time", async () => {
    const path = join(scratchFolder(), "out.gz");
    for (let round = 0; round < 20; round++) {
      const parts = Array.from({ length: round }, () => randomBytes(20_000));
      await valuesOf(from(parts).pipe(through(gzip), writeTo(createWriteStream(path))));
      expect(gunzipSync(readFileSync(path)).equals(Buffer.concat(parts))).toBe(true);
    }
  });

  test("truncated gzip is a failure", async () => {
    const half = gzipSync(randomBytes(1000)).subarray(0, 500);
    const error = await errorOf(just(half).pipe(through(gunzip), count()));
    expect((error.cause ?? error).code).toBe("Z_BUF_ERROR");
  });
});

describe("a socket", () => {
  async function dial(onConnection) {
    const server = createServer({ allowHalfOpen: true }, onConnection).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    return () => connect({ port: server.address().port, host: "127.0.0.1", allowHalfOpen: true });
  }
  const megabytes = range(0, 160).pipe(map(() => Buffer.alloc(65_536)));

  test("carries more than its buffers hold, both ways at once", async () => {
    const echoed = await valuesOf(megabytes.pipe(throughDuplex(await dial((peer) => peer.pipe(peer)))));
    expect(Buffer.concat(echoed)).toHaveLength(160 * 65_536);
  });

  test("is still written to after its peer has stopped sending", async () => {
    let received = 0;
    const socket = await dial((peer) => peer.end().on("data", (chunk) => (received += chunk.length)));
    await valuesOf(megabytes.pipe(throughDuplex(socket)));
    await eventually(() => expect(received).toBe(160 * 65_536));
  });
});

test("each refuses the other's kind of stream, and names the entry for it", () => {
  expect(() => through(createGzip())).toThrow("import from @sluice/platform/node");
  expect(() => throughDuplex(new TransformStream())).toThrow("import from @sluice/platform)");
});
