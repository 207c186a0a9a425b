import { createWriteStream, readFileSync, WriteStream } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { createGzip, gunzipSync } from "node:zlib";
import { always, fail, from, PassthroughSubject } from "@sluice/core";
import { append, handleEvents } from "@sluice/operators";
import { through, writeTo } from "@sluice/platform/node";
import { probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf, eventually, plateau, scratchFolder, valuesOf } from "../../test/support";

const LINES = Array.from({ length: 30_000 }, (_, n) => `line ${n} é\n`);

function file(options?) {
  const path = join(scratchFolder(), "out");
  return { path, stream: createWriteStream(path, options), read: () => readFileSync(path, "utf8") };
}

test("short lines reach a file in a few large writes", async () => {
  const { stream, read } = file();
  const [write, writev] = [vi.spyOn(stream, "_write"), vi.spyOn(stream, "_writev")];
  await valuesOf(from(LINES).pipe(writeTo(stream)));
  expect(read()).toBe(LINES.join(""));
  expect(write.mock.calls.length + writev.mock.calls.flatMap(([chunks]) => chunks).length).toBeLessThan(20);
});

test("and so they reach gzip", async () => {
  const gzip = createGzip();
  const write = vi.spyOn(gzip, "_transform");
  const packed = await valuesOf(from(LINES).pipe(through(gzip)));
  expect(String(gunzipSync(Buffer.concat(packed)))).toBe(LINES.join(""));
  expect(write.mock.calls.length).toBeLessThan(20);
});

test("any other stream gets each value by itself, though it can take several at once", async () => {
  const chunks = [];
  const writev = (all, done) => {
    chunks.push(...all.map(({ chunk }) => String(chunk)));
    setImmediate(done);
  };
  await valuesOf(from(["a", "b", "c"]).pipe(writeTo(new Writable({ writev }))));
  expect(chunks).toEqual(["a", "b", "c"]);
});

test("text, bytes, long strings and the user's own writes keep their order", async () => {
  const piece = fc.record({
    kind: fc.constantFrom("text", "bytes", "own"),
    size: fc.constantFrom(0, 1, 40_000, 70_000),
  });
  const keepsOrder = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
    const { stream, read } = file();
    const texts = pieces.map(({ size }, index) => String.fromCharCode(97 + index).repeat(size));
    function* values() {
      for (const [index, { kind }] of pieces.entries()) {
        if (kind === "own") stream.write(texts[index]);
        else yield kind === "text" ? texts[index] : Buffer.from(texts[index]);
      }
    }
    await valuesOf(from(values()).pipe(writeTo(stream)));
    expect(read() === texts.join("")).toBe(true);
  });
  await fc.assert(keepsOrder, { seed: 1, numRuns: 100 });
});

test("two pipelines into one file keep the order in which they were sent to", async () => {
  const { stream, read } = file();
  const subjects = [new PassthroughSubject<string>(), new PassthroughSubject<string>()];
  const writings = subjects.map((subject) => probe(subject.pipe(writeTo(stream))));
  for (let n = 0; n < 8; n++) subjects[n % 2].send(String(n));
  await eventually(() => expect(read()).toBe("01234567"));
  for (const writing of writings) writing.cancel();
});

test("a subclass with a write of its own gets each value by itself", async () => {
  class Lines extends WriteStream {
    write(text, written) {
      return super.write(`${text}\n`, written);
    }
  }
  const path = join(scratchFolder(), "out");
  await valuesOf(from(["a", "b", "c"]).pipe(writeTo(new Lines(path))));
  expect(readFileSync(path, "utf8")).toBe("a\nb\nc\n");
});

test("a write that was replaced by one without a callback gets everything", async () => {
  const { stream, read } = file();
  const write = stream.write;
  stream.write = (text) => write.call(stream, text);
  await valuesOf(from(LINES).pipe(writeTo(stream)));
  expect(read()).toBe(LINES.join(""));
});

test("text is written without waiting for more", async () => {
  const { stream, read } = file();
  const lines = new PassthroughSubject<string>();
  const writing = probe(lines.pipe(writeTo(stream)));
  for (const line of ["a", "b", "c"]) lines.send(line);
  await eventually(() => expect(read()).toBe("abc"));
  writing.cancel();
});

test("a stream that the user ends gets all that was sent before", async () => {
  const { stream, read } = file();
  const lines = new PassthroughSubject<string>();
  const writing = probe(lines.pipe(writeTo(stream)));
  for (const line of ["a", "b", "c"]) lines.send(line);
  stream.end("d");
  writing.cancel();
  await finished(stream);
  expect(read()).toBe("abcd");
});

test("upstream's failure follows the joined text", async () => {
  const { stream, read } = file();
  expect(await errorOf(from(LINES).pipe(append(fail("broken")), writeTo(stream)))).toBe("broken");
  expect(read()).toBe(LINES.join(""));
});

test("a file that takes nothing holds upstream back", async () => {
  const { stream } = file();
  stream.cork();
  let sent = 0;
  const writing = probe(
    always("x".repeat(1024)).pipe(handleEvents({ value: () => sent++ }), writeTo(stream)),
  );
  expect(await plateau(() => sent)).toBe(65);
  writing.cancel();
});

test("Base64 is not joined", async () => {
  const { stream, read } = file("base64");
  await valuesOf(from(["YQ==", "Yg==", "Yw=="]).pipe(writeTo(stream)));
  expect(read()).toBe("abc");
});
