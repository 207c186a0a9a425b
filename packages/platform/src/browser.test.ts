import fc from "fast-check";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../../test/support/browser";
import { bundle } from "../test/bundle";
import { cutFeed } from "../test/cut-feed";
import { eventStreams } from "../test/event-streams";
import { eventually, serve } from "../test/support";

const LIBRARY = `
  import * as core from "@sluice/core";
  import * as operators from "@sluice/operators";
  import * as platform from "@sluice/platform";
  import * as rx from "rxjs";
  const outcome = (publisher) => new Promise((resolve, defect) => {
    const values = [];
    publisher.sink({
      value: (value) => values.push(value),
      finished: () => resolve({ values }),
      failure: (error) => resolve({ values, error: error.reason ?? error.name ?? error }),
      defect,
    });
  });
  globalThis.sluice = { ...core, ...operators, ...platform, rx, outcome };`;

const WORKERS = {
  // The wait makes the browser drop the first messages.
  "/late.js": "await new Promise((done) => setTimeout(done, 50)); expose(range(0, Infinity), self);",
  "/quits.js":
    "const subject = new CurrentValueSubject(1); expose(subject, self); self.addEventListener('message', ({ data }) => data === 'quit' && close());",
  "/throws.js": "throw new Error('at start');",
  "/chosen.js": "expose((endless) => range(0, endless ? Infinity : 1), self);",
  "/port.js": "onmessage = ({ ports }) => expose(new CurrentValueSubject(1), ports[0]);",
};

test("the main entry bundles for a browser, and the Node entry does not", async () => {
  const code = await bundle('export * from "@sluice/platform";', "browser");
  expect(code).not.toMatch(/node:|\bBuffer\b|\bprocess\./);
  await expect(bundle('export * from "@sluice/platform/node";', "browser")).rejects.toThrow("node:");
});

describeInBrowser("in Chromium", () => {
  let browser: Browser;
  let library: string;
  beforeAll(async () => {
    [browser, library] = await Promise.all([launchBrowser(), bundle(LIBRARY, "browser")]);
  });
  afterAll(() => browser?.close());

  async function open(api = (_, response) => response.writeHead(404).end()) {
    const url = await serve((request, response) => {
      const worker = WORKERS[request.url];
      const script = (text) => response.writeHead(200, { "content-type": "text/javascript" }).end(text);
      if (request.url === "/library.js") script(library);
      else if (worker)
        script(`import "./library.js"; const { expose, range, CurrentValueSubject } = sluice; ${worker}`);
      else if (request.url !== "/") api(request, response);
      else
        response
          .writeHead(200, { "content-type": "text/html" })
          .end('<button>Go</button><script type="module" src="library.js"></script>');
    });
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => error.message.includes("at start") || errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  test("fromEvent hears real clicks until it is cancelled", async () => {
    const page = await open();
    await page.evaluate(() => {
      globalThis.phases = [];
      globalThis.listening = sluice
        .fromEvent(document, "click", { capture: true })
        .sink((event) => phases.push(event.eventPhase));
    });
    await page.click("button");
    await page.evaluate(() => listening.cancel());
    await page.click("button");
    expect(await page.evaluate(() => phases)).toEqual([1]);
  });

  test("web streams carry demand, cancellation, failure and text", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const {
        range,
        record,
        prefix,
        handleEvents,
        fromReadableStream,
        toReadableStream,
        decodeText,
        lines,
        outcome,
      } = sluice;
      const log = [];
      const events = handleEvents({ request: (n) => log.push(n), cancel: () => log.push("cancel") });
      const stream = range(0, Infinity).pipe(events, toReadableStream());
      const blob = new Blob([Uint8Array.of(0x80, 13, 10, 0x93)]);
      const broken = new Blob([Uint8Array.of(0xff, 0xfe, 65, 0, 10, 0, 0, 0xdc)]);
      return [
        await outcome(fromReadableStream(stream).pipe(prefix(2))),
        log,
        stream.locked,
        await outcome(fromReadableStream(toReadableStream(record([1, 2], { kind: "failure", error: "no" })))),
        await outcome(fromReadableStream(blob.stream()).pipe(decodeText({ encoding: "latin1" }), lines())),
        await outcome(fromReadableStream(broken.stream()).pipe(decodeText(), lines())),
      ];
    });
    expect(results).toEqual([
      { values: [0, 1] },
      [1, 1, "cancel"],
      false,
      { values: [1, 2], error: "no" },
      { values: ["€", "“"] },
      { values: ["A"], error: "InvalidTextError" },
    ]);
  });

  test("fetch takes relative addresses, and cancelling closes the connection", async () => {
    let closed = false;
    const page = await open((request, response) => {
      response.setHeader("content-type", "application/json");
      if (request.url === "/one") response.end("1");
      else if (request.url === "/none") response.writeHead(204).end();
      else if (request.url !== "/endless") response.writeHead(404).end();
      else response.on("close", () => (closed = true)).write("1\n2\n");
    });
    const results = await page.evaluate(() => {
      const { fetchJson, fetchStream, decodeText, jsonLines, prefix, outcome } = sluice;
      const stream = fetchStream("/endless").pipe(decodeText(), jsonLines(), prefix(2));
      return Promise.all(
        [fetchJson("/one", undefined, { fetch }), fetchJson("/none"), fetchJson("/other"), stream].map(
          outcome,
        ),
      );
    });
    expect(results).toEqual([
      { values: [1] },
      { values: [undefined] },
      { values: [], error: "HttpError" },
      { values: [1, 2] },
    ]);
    await eventually(() => expect(closed).toBe(true));
  });

  test("events are those of EventSource, on input cut at every byte", async () => {
    const bodies = [
      ...fc.sample(eventStreams, { seed: 9, numRuns: 60 }).map((text) => Buffer.from(text)),
      Buffer.from("\ufeff\ufeffdata: a\n\ndata: b\n\n"),
      Buffer.from("\xff\xfedata: a\n\ndata: \xe2\x82\n\n", "latin1"),
    ];
    const headers = { "content-type": "text/event-stream" };
    const page = await open((request, response) =>
      response.writeHead(200, headers).end(bodies[request.url.slice(1)]),
    );
    const compare = async ({ bodies, headers }) => {
      const { fetchEvents, from, toReadableStream, outcome } = sluice;
      const native = (n) =>
        new Promise((resolve) => {
          const source = new EventSource(`/${n}`);
          const events = [];
          for (const type of ["message", "ping"]) {
            source.addEventListener(type, ({ data, lastEventId }) =>
              events.push({ type, data, id: lastEventId }),
            );
          }
          source.onerror = () => resolve(source.close() ?? { values: events });
        });
      const byByte = (bytes) => async () =>
        new Response(toReadableStream(from(bytes.map((byte) => Uint8Array.of(byte)))), { headers });
      return Promise.all([
        Promise.all(bodies.map((_, n) => native(n))),
        Promise.all(bodies.map((_, n) => outcome(fetchEvents(`/${n}`)))),
        Promise.all(bodies.map((bytes) => outcome(fetchEvents("/", { fetch: byByte(bytes) })))),
      ]);
    };
    const [expected, whole, cut] = await page.evaluate(compare, {
      bodies: bodies.map((body) => [...body]),
      headers,
    });
    expect(expected.flatMap(({ values }) => values).length).toBeGreaterThan(30);
    expect([whole, cut]).toEqual([expected, expected]);
  });

  test("with connections cut at random points, fetchEvents and EventSource each get every event once", async () => {
    const { events, listener } = cutFeed(100);
    const page = await open(listener);
    const results = await page.evaluate(() => {
      const native = new Promise((resolve) => {
        const source = new EventSource("/native");
        const values = [];
        for (const type of ["t0", "t1", "t2"]) {
          source.addEventListener(type, ({ data, lastEventId }) =>
            values.push({ type, data, id: lastEventId }),
          );
        }
        source.onerror = () => source.readyState === EventSource.CLOSED && resolve({ values });
      });
      return Promise.all([native, sluice.outcome(sluice.fetchEvents("/ours", { reconnect: { delay: 1 } }))]);
    });
    expect(results).toEqual([{ values: events }, { values: events }]);
  });

  test("through flushes the browser's own transforms, and passes their errors on", async () => {
    const page = await open();
    const results = await page.evaluate(() => {
      const { range, just, map, through, decodeText, lines, count, outcome } = sluice;
      const gunzip = through(() => new DecompressionStream("gzip"));
      const zipped = range(0, 2000).pipe(
        map((n) => `${n}\n`),
        through(() => new TextEncoderStream()),
        through(() => new CompressionStream("gzip")),
      );
      return Promise.all([
        outcome(zipped.pipe(gunzip, decodeText(), lines(), count())),
        outcome(just(Uint8Array.of(0x1f, 0x8b)).pipe(gunzip)),
      ]);
    });
    expect(results).toEqual([{ values: [2000] }, { values: [], error: "TypeError" }]);
  });

  test("the native Observable works both ways, beside RxJS", async ({ skip }) => {
    const page = await open();
    skip(await page.evaluate(() => !globalThis.Observable), "this browser has no Observable");
    const results = await page.evaluate(async () => {
      const { range, fail, prefix, finalize, fromObservable, toObservable, outcome, rx } = sluice;
      let ended = 0;
      const endless = new Observable((subscriber) => {
        subscriber.addTeardown(() => ended++);
        for (let n = 0; subscriber.active; n++) subscriber.next(n);
      });
      const ours = toObservable(range(0, Infinity).pipe(finalize(() => ended++)));
      return [
        await outcome(fromObservable(endless).pipe(prefix(2))),
        await outcome(fromObservable(new Observable((subscriber) => subscriber.error("no")))),
        await Observable.from(ours).take(2).toArray(),
        await rx.lastValueFrom(rx.from(ours).pipe(rx.take(2))),
        await toObservable(fail("no")).toArray().catch(String),
        ended,
      ];
    });
    expect(results).toEqual([{ values: [0, 1] }, { values: [], error: "no" }, [0, 1], 1, "no", 3]);
  });

  test("each of the browser's operators on one observable gets the current value", async ({ skip }) => {
    const page = await open();
    skip(await page.evaluate(() => !globalThis.Observable), "this browser has no Observable");
    const seen = await page.evaluate(async () => {
      const subject = new sluice.CurrentValueSubject(1);
      const observable = sluice.toObservable(subject);
      const seen = [];
      observable.map((n) => `a${n}`).subscribe((text) => seen.push(text));
      observable.map((n) => `b${n}`).subscribe((text) => seen.push(text));
      const first = observable.first();
      subject.send(2);
      return [...seen, await first];
    });
    expect(seen).toEqual(["a1", "b1", "a2", "b2", 1]);
  });

  test("a worker that listens late is heard, and one that dies in any way is a failure", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const { fromPort, prefix, count, handleEvents, outcome } = sluice;
      const start = (name) => new Worker(name, { type: "module" });
      // Ends the worker once it has its lock, and has had the time to say so.
      const until = (port, end) => {
        const seen = new Promise((resolve) =>
          port.addEventListener("message", ({ data }) => data.sluice === "lock" && resolve()),
        );
        seen
          .then(() => navigator.locks.query())
          .then(() => navigator.locks.query())
          .then(end);
        return outcome(fromPort(port));
      };
      const [quits, killed, holder] = [start("/quits.js"), start("/quits.js"), start("/port.js")];
      const { port1, port2 } = new MessageChannel();
      holder.postMessage(null, [port2]);
      return Promise.all([
        outcome(fromPort(start("/late.js")).pipe(prefix(3000), count())),
        until(quits, () => quits.postMessage("quit")),
        outcome(fromPort(killed).pipe(handleEvents({ value: () => killed.terminate() }))),
        until(port1, () => holder.terminate()),
        outcome(fromPort(start("/throws.js"))),
        outcome(fromPort(start("/missing.js"))),
      ]);
    });
    const died = { values: [1], error: "closed" };
    const stillborn = { values: [], error: "closed" };
    expect(results).toEqual([{ values: [3000] }, died, died, died, stillborn, stillborn]);
  });

  test("a worker holds its lock only while it has streams, and a free lock is then no death", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const { fromPort, outcome } = sluice;
      const locksBecome = async (count) => {
        while ((await navigator.locks.query()).held.length !== count);
      };
      const worker = new Worker("/chosen.js", { type: "module" });
      const results = [];
      for (let round = 0; round < 2; round++) {
        const endless = fromPort(worker, { request: true })[Symbol.asyncIterator]();
        await endless.next();
        await locksBecome(1);
        await endless.return();
        await locksBecome(0);
        await new Promise((resolve) => setTimeout(resolve, 150));
        results.push(await outcome(fromPort(worker)));
      }
      return results;
    });
    expect(results).toEqual([{ values: [0] }, { values: [0] }]);
  });

  test("an end that goes before the subscription, or between two, fails it", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const { fromPort, outcome } = sluice;
      const start = (name) => new Worker(name, { type: "module" });
      const after = async (port, end) => {
        const remote = fromPort(port);
        await end(port, remote);
        return [await outcome(remote), await outcome(remote)];
      };
      const fails = (worker) => new Promise((resolve) => worker.addEventListener("error", resolve));
      const [own, other] = [new MessageChannel(), new MessageChannel()];
      fromPort(other.port2);
      return Promise.all([
        after(start("/missing.js"), fails),
        after(start("/throws.js"), fails),
        after(start("/chosen.js"), (worker, remote) => outcome(remote).then(() => worker.terminate())),
        after(own.port1, (port) => port.close()),
        after(other.port1, () => other.port2.close()),
      ]);
    });
    expect(results).toEqual(Array(5).fill(Array(2).fill({ values: [], error: "closed" })));
  });

  test("a frame that is removed or navigates is a failure", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const { fromPort, handleEvents, outcome } = sluice;
      const until = async (end) => {
        const frame = document.body.appendChild(document.createElement("iframe"));
        frame.srcdoc = '<script type="module" src="/port.js"></script>';
        await new Promise((resolve) => frame.addEventListener("load", resolve));
        const { port1, port2 } = new MessageChannel();
        frame.contentWindow.postMessage(null, "*", [port2]);
        return outcome(fromPort(port1).pipe(handleEvents({ value: () => end(frame) })));
      };
      return [await until((frame) => frame.remove()), await until((frame) => (frame.srcdoc = "gone"))];
    });
    expect(results).toEqual(Array(2).fill({ values: [1], error: "closed" }));
  });

  test("closing either port ends both sides, and leaves the ports as they were", async () => {
    const page = await open();
    const results = await page.evaluate(async () => {
      const { CurrentValueSubject, expose, fromPort, finalize, handleEvents, outcome } = sluice;
      const close = async (side) => {
        const ports = new MessageChannel();
        const released = new Promise((done) =>
          expose(new CurrentValueSubject(1).pipe(finalize(done)), ports.port2),
        );
        const first = await outcome(
          fromPort(ports.port1).pipe(
            handleEvents({ value: () => void setTimeout(() => ports[side].close()) }),
          ),
        );
        await released;
        return [first, await outcome(fromPort(ports.port1)), Object.keys(ports[side])];
      };
      return [await close("port1"), await close("port2")];
    });
    expect(results).toEqual(
      Array(2).fill([{ values: [1], error: "closed" }, { values: [], error: "closed" }, []]),
    );
  });
});
