import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { Duplex, PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fail, from, range, record } from "@sluice/core";
import { concat, handleEvents, retry } from "@sluice/operators";
import { decodeText, jsonLines } from "@sluice/platform";
import { fromReadable, toReadable } from "@sluice/platform/node";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { errorOf, eventually, outcome, scratchFolder, serve, turns, valuesOf } from "../../test/support";

describe("fromReadable", () => {
  test("reads nothing before demand, and then no further ahead than the stream's own buffer", async () => {
    let reads = 0;
    const stream = new Readable({ objectMode: true, highWaterMark: 4, read: () => stream.push(reads++) });
    const seen = probe(fromReadable(stream), { demand: 0 });
    await turns();
    expect(reads).toBe(0);
    seen.request(2);
    await turns();
    expect(seen.values).toEqual([0, 1]);
    expect(reads).toBeLessThanOrEqual(7);
    seen.cancel();
    expect(stream.destroyed).toBe(true);
  });

  test("a later end needs no demand", async () => {
    const stream = new PassThrough({ encoding: "utf8" });
    const seen = probe(fromReadable(stream), { demand: 1 });
    stream.write("a");
    await turns();
    stream.end();
    await turns();
    expect(seen).toMatchObject({ values: ["a"], completion: { kind: "finished" } });
  });

  test("its error follows the values that it had buffered", async () => {
    const stream = new PassThrough({ objectMode: true });
    const seen = probe(fromReadable(stream, String), { demand: 1 });
    for (const value of [1, 2, 3]) stream.write(value);
    await turns();
    stream.destroy(new Error("cut"));
    await turns();
    seen.request(2);
    expect(seen).toMatchObject({ values: [1, 2, 3], completion: { kind: "failure", error: "Error: cut" } });
  });

  test("a stream that closes early, or has closed, is a failure", async () => {
    const stream = new PassThrough();
    const failed = errorOf(fromReadable(stream));
    stream.destroy();
    expect((await failed).code).toBe("ERR_STREAM_PREMATURE_CLOSE");
    expect((await errorOf(fromReadable(stream))).code).toBe("ERR_STREAM_PREMATURE_CLOSE");
  });

  test("a duplex stream that was read to its end can still be written to", async () => {
    const stream = new Duplex({ read: () => stream.push(null), write: (_chunk, _encoding, done) => done() });
    await valuesOf(fromReadable(stream));
    expect([stream.writable, stream.listenerCount("error"), stream.listenerCount("readable")]).toEqual([
      true,
      0,
      0,
    ]);
  });

  test("a second subscriber is a defect that leaves the first alone", async () => {
    const stream = new PassThrough();
    probe(fromReadable(stream));
    expect(String((await outcome(fromReadable(stream))).completion.cause)).toContain(
      "already has a subscriber",
    );
    expect(stream.destroyed).toBe(false);
  });

  test("a retry on a stream that has been read is a defect, and not a finish", async () => {
    const parsed = fromReadable(Readable.from([Buffer.from("1\n{")])).pipe(decodeText(), jsonLines());
    const { values, completion } = await outcome(parsed.pipe(retry(1)));
    expect([values, String(completion.cause)]).toEqual([
      [1],
      expect.stringContaining("has been read already"),
    ]);
  });

  test("the output of a process that exits before the first demand is kept", async () => {
    const child = spawn(process.execPath, ["-p", "'out'"]);
    const seen = probe(fromReadable(child.stdout).pipe(decodeText()), { demand: 0 });
    await once(child, "exit");
    await turns();
    seen.request(Infinity);
    await eventually(() => expect(seen.completion).toEqual({ kind: "finished" }));
    expect(seen.values).toEqual(["out\n"]);
  });

  test("concat keeps the output of a process that exits before its turn", async () => {
    const [first, second, silent] = ["process.stdin.pipe(process.stdout)", "console.log('b')", ""].map(
      (code) => spawn(process.execPath, ["-e", code]),
    );
    const outputs = [first, second, silent].map((child) => fromReadable(child.stdout));
    const all = valuesOf(concat(...outputs).pipe(decodeText()));
    await Promise.all([once(second, "exit"), once(silent, "close")]);
    await turns();
    first.stdin.end("a");
    expect((await all).join("")).toBe("ab\n");
  });

  test("concat fails at the turn of a file that could not be opened", async () => {
    const first = new PassThrough({ objectMode: true });
    const missing = createReadStream(join(scratchFolder(), "missing"));
    const result = outcome(concat(fromReadable(first), fromReadable(missing)));
    await eventually(() => expect(missing.closed).toBe(true));
    first.end("a");
    expect(await result).toMatchObject({ values: ["a"], completion: { error: { code: "ENOENT" } } });
  });

  test("a stream that is flowing when it is handed over waits for its subscriber", async () => {
    const stream = Readable.from([1, 2]).resume();
    const publisher = fromReadable(stream);
    await turns();
    expect(await valuesOf(publisher)).toEqual([1, 2]);
  });

  test("a stream that is flowing waits for demand too", async () => {
    const stream = new PassThrough({ objectMode: true }).resume();
    await turns();
    const seen = probe(fromReadable(stream), { demand: 0 });
    stream.write(1);
    await turns();
    seen.request(1);
    expect(seen.values).toEqual([1]);
  });

  test("a server can answer a request that it has stopped reading", async () => {
    let request: Readable;
    const url = await serve(async (incoming, response) => {
      request = incoming;
      const error = await errorOf(fromReadable(incoming).pipe(decodeText(), jsonLines()));
      response.writeHead(400).end(`line ${error.line}`);
    });
    const response = await fetch(url, { method: "POST", body: `1\n{\n${"3\n".repeat(100_000)}` });
    expect([response.status, await response.text()]).toEqual([400, "line 2"]);
    await eventually(() => expect(request.readableEnded).toBe(true));
  });
});

describe("toReadable", () => {
  test("a stalled writable holds the publisher back, and its error cancels it", async () => {
    let sent = 0;
    let cancelled = false;
    const events = handleEvents({ value: () => sent++, cancel: () => (cancelled = true) });
    const stalled = new Writable({ objectMode: true, highWaterMark: 3, write() {} });
    const piped = pipeline(range(0, Infinity).pipe(events, toReadable()), stalled);
    await turns();
    expect(sent).toBeGreaterThanOrEqual(3);
    expect(sent).toBeLessThanOrEqual(5);
    stalled.destroy(new Error("full"));
    await expect(piped).rejects.toThrow("full");
    expect(cancelled).toBe(true);
  });

  test("asks for nothing until it is read", async () => {
    const source = new ManualSource();
    toReadable(source);
    await turns();
    expect(source.requests).toEqual([]);
  });

  test("a slow reader gets every value before the failure", async () => {
    const seen = [];
    const read = async () => {
      for await (const value of toReadable(
        record([1, "", undefined, 4], { kind: "failure", error: new Error("no") }),
      )) {
        seen.push(value);
        await turns(2);
      }
    };
    await expect(read()).rejects.toThrow("no");
    expect(seen).toEqual([1, "", undefined, 4]);
  });

  test("a failure before anyone uses the stream waits for its reader", async () => {
    const [looped, piped] = [toReadable(fail(new Error("no"))), toReadable(fail(new Error("no")))];
    await turns();
    await expect(looped.toArray()).rejects.toThrow("no");
    await expect(pipeline(piped, new PassThrough())).rejects.toThrow("no");
  });

  test("null, and a failure that Node would take for none, are errors", async () => {
    expect(String(await once(toReadable(from([1, null])).resume(), "error"))).toContain("cannot carry null");
    expect(await once(toReadable(fail(0)), "error")).toMatchObject([{ cause: 0 }]);
  });
});
