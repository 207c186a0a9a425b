import { spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { always, empty, from, just, never, record } from "@sluice/core";
import { fetchData, fetchStream } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { bundle } from "../../test/bundle";
import { errorOf, eventually, outcome, scratchFolder, serve, turns, valuesOf } from "../../test/support";

/** A stream whose writes the test completes. */
function manual(options) {
  const written = [];
  const callbacks = [];
  const write = (chunk, _encoding, done) => {
    written.push(String(chunk));
    callbacks.push(done);
  };
  const step = (error) => {
    callbacks.shift()(error);
    return turns(2);
  };
  return { stream: new Writable({ write, ...options }), written, step };
}

test("waits for drain", async () => {
  const { stream, step } = manual({ highWaterMark: 2 });
  probe(always("x").pipe(writeTo(stream)));
  expect(stream.writableLength).toBe(2);
  await step();
  expect(stream.writableLength).toBe(1);
  await step();
  expect(stream.writableLength).toBe(2);
});

test.each([true, false])("with end: %s, succeeds only when everything is flushed", async (end) => {
  const { stream, written, step } = manual();
  const seen = probe(from(["a", "b"]).pipe(writeTo(stream, { end })));
  await step();
  expect(seen.values).toEqual([]);
  await step();
  expect(seen).toMatchObject({ values: [undefined], completion: { kind: "finished" } });
  expect([written, stream.writableEnded]).toEqual([["a", "b"], end]);
  expect(stream.eventNames().filter((name) => stream.listenerCount(name))).toEqual([]);
});

test("a file is complete and closed at the success, also an empty one", async () => {
  const path = join(scratchFolder(), "out");
  for (const [source, content] of [
    [from(["a", Buffer.from("b")]), "ab"],
    [empty(), ""],
  ]) {
    const stream = createWriteStream(path);
    await valuesOf(source.pipe(writeTo(stream)));
    expect([readFileSync(path, "utf8"), stream.closed]).toEqual([content, true]);
  }
});

test("an error in the last flush is a failure", async () => {
  const { stream } = manual({ final: (done) => done(new Error("disk full")) });
  expect((await errorOf(empty().pipe(writeTo(stream)))).message).toBe(
    "Cannot write to the stream: disk full",
  );
});

test.each([true, false])("with end: %s, a failed write is a WriteError", async (end) => {
  const { stream, step } = manual({ highWaterMark: 4 });
  const cause = Object.assign(new Error("broken pipe"), { code: "EPIPE" });
  const failed = errorOf(always("x").pipe(writeTo(stream, { end })));
  await step(cause);
  expect(await failed).toMatchObject({ name: "WriteError", code: "EPIPE", cause });
});

test.each([
  ["ended", (stream) => stream.end(), "ERR_STREAM_PREMATURE_CLOSE"],
  ["destroyed", (stream) => stream.destroy(), "ERR_STREAM_PREMATURE_CLOSE"],
  [
    "errored",
    (stream) => stream.on("error", () => {}).destroy(Object.assign(new Error(), { code: "EIO" })),
    "EIO",
  ],
])("a stream that someone else has %s, before or meanwhile, is a failure", async (_, close, code) => {
  const stream = new PassThrough();
  const meanwhile = errorOf(never().pipe(writeTo(stream)));
  close(stream);
  expect((await meanwhile).code).toBe(code);
  expect((await errorOf(empty().pipe(writeTo(stream)))).code).toBe(code);
});

test("a stream that was ended and is still flushing is left to finish", async () => {
  const { stream, step } = manual();
  stream.end("last");
  await errorOf(just("x").pipe(writeTo(stream)));
  await step();
  expect(stream.writableFinished).toBe(true);
});

test.each([true, false])(
  "with end: %s, upstream's failure follows the flush and never ends the stream",
  async (end) => {
    const { stream, step } = manual();
    const seen = probe(record(["a"], { kind: "failure", error: "no" }).pipe(writeTo(stream, { end })));
    expect(seen.completion).toBeUndefined();
    await step();
    expect([seen.completion.error, stream.destroyed, stream.writableEnded]).toEqual(["no", end, false]);
  },
);

test.each([true, false])("with end: %s, a write that fails after the cancel does no harm", async (end) => {
  const { stream, step } = manual();
  probe(just("a").pipe(writeTo(stream, { end }))).cancel();
  expect(stream.destroyed).toBe(end);
  await step(new Error("late"));
});

test("a value that the stream cannot take is a defect", async () => {
  expect((await outcome(just(1).pipe(writeTo(new PassThrough())))).completion).toMatchObject({
    kind: "defect",
    cause: { code: "ERR_INVALID_ARG_TYPE" },
  });
});

test("an HTTP response is written whole, and a client that leaves is a failure", async () => {
  const results = [];
  const url = await serve(async (request, response) => {
    const source = request.url === "/endless" ? always("x".repeat(65_536)) : from(["a", "b"]);
    results.push((await outcome(source.pipe(writeTo(response)))).completion);
  });
  expect(Buffer.from((await valuesOf(fetchData(url)))[0].data).toString()).toBe("ab");
  probe(fetchStream(`${url}/endless`), { receive: (_, seen) => seen.cancel() });
  await eventually(() =>
    expect(results).toMatchObject([{ kind: "finished" }, { error: { name: "WriteError" } }]),
  );
});

test("standard output is left open, and its closed pipe is a failure and no crash", async () => {
  const script = join(scratchFolder(), "write.mjs");
  const source = `
    import { always, just } from "@sluice/core";
    import { writeTo } from "@sluice/platform/node";
    for await (const _ of just("first\\n").pipe(writeTo(process.stdout))) console.error(process.stdout.writableEnded);
    always("more\\n").pipe(writeTo(process.stdout)).sink({ failure: (error) => console.error(error.code) });`;
  writeFileSync(script, await bundle(source, "node"));
  const child = spawn(process.execPath, [script], { env: { NO_COLOR: "1" } });
  child.stdout.on("data", (data) => data.includes("more") && child.stdout.destroy());
  const [errors, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(errors).toMatch(/^false\n(EPIPE|ECONNRESET)\n$/);
  expect(code).toBe(0);
});
