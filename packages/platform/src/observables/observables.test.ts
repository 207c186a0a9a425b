import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { fail, just, range, record } from "@sluice/core";
import { finalize, map, prefix } from "@sluice/operators";
import { fromObservable, toObservable } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import * as rx from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { bundle } from "../../test/bundle";
import { scratchFolder } from "../../test/support";

describe("fromObservable", () => {
  test("queues what is not asked for, ahead of the error", () => {
    const source = rx.concat(
      rx.of(1, 2),
      rx.throwError(() => 7),
    );
    const seen = probe(fromObservable(source, { toFailure: String }), { demand: 1 });
    expect(seen).toMatchObject({ values: [1], completion: undefined });
    seen.request(1);
    expect(seen).toMatchObject({ values: [1, 2], completion: { kind: "failure", error: "7" } });
  });

  test("cancelling unsubscribes from a subject", () => {
    const subject = new rx.BehaviorSubject(1);
    const seen = probe(fromObservable(subject));
    subject.next(2);
    seen.cancel();
    expect([seen.values, subject.observed]).toEqual([[1, 2], false]);
  });

  test("stops a synchronous endless observable, on a cancel or an overflow", () => {
    const ended = vi.fn();
    const endless = rx.range(0, Infinity).pipe(
      rx.mergeMap((n) => rx.of(n)),
      rx.finalize(ended),
    );
    expect(probe(fromObservable(endless).pipe(prefix(3))).values).toEqual([0, 1, 2]);
    expect(probe(fromObservable(endless, { size: 5 }), { demand: 0 }).completion.cause.name).toBe(
      "OverflowError",
    );
    expect(ended).toHaveBeenCalledTimes(2);
  });

  test("prefers the interop method to a subscribe of another kind, as a store has", () => {
    const unsubscribe = vi.fn();
    const subscribe = (observer) => {
      observer.next("state");
      return { unsubscribe };
    };
    const store = { subscribe: expect.unreachable, "@@observable": () => ({ subscribe }) };
    expect(probe(fromObservable(store).pipe(prefix(1))).values).toEqual(["state"]);
    expect(unsubscribe).toHaveBeenCalledOnce();
  });

  test("refuses what is no observable", () => {
    for (const other of [undefined, [1], just(1)])
      expect(() => fromObservable(other)).toThrow("must be an observable");
  });
});

describe("toObservable", () => {
  test("RxJS gets the values and the ending", async () => {
    const all = (publisher) => rx.lastValueFrom(rx.from(toObservable(publisher)).pipe(rx.toArray()));
    expect(await all(range(0, 3))).toEqual([0, 1, 2]);
    await expect(all(record([1], { kind: "failure", error: "no" }))).rejects.toBe("no");
    await expect(all(just(null).pipe(map((value) => value.length)))).rejects.toThrow(TypeError);
  });

  test("take stops a synchronous endless publisher, as does prefix after a round trip", () => {
    const ended = vi.fn();
    const endless = range(0, Infinity).pipe(finalize(ended), toObservable());
    const values = [];
    rx.from(endless)
      .pipe(rx.take(2))
      .subscribe((n) => values.push(n));
    expect([values, probe(fromObservable(endless).pipe(prefix(2))).values]).toEqual([
      [0, 1],
      [0, 1],
    ]);
    expect(ended).toHaveBeenCalledTimes(2);
  });

  test("is lazy, and unsubscribing or aborting cancels", () => {
    const source = new ManualSource();
    const observable = toObservable(source);
    observable.subscribe({}, { signal: AbortSignal.abort() });
    expect(source.subscriptions).toBe(0);
    const controller = new AbortController();
    observable.subscribe(() => {}, controller);
    rx.from(observable).subscribe().unsubscribe();
    expect(source.subscribers).toBe(1);
    controller.abort();
    expect(source.subscribers).toBe(0);
  });

  test("an error that the observer does not take is reported", () => {
    const defects = captureDefects();
    toObservable(fail("no")).subscribe(() => {});
    expect(defects).toEqual(["no"]);
  });
});

test.each(["polyfill rxjs sluice", "rxjs polyfill sluice", "sluice polyfill rxjs", "sluice rxjs polyfill"])(
  "both ways work when loaded as %s",
  async (order) => {
    const steps = {
      polyfill: 'Symbol.observable = Symbol("observable");',
      rxjs: 'const rx = await import("rxjs");',
      sluice: 'const { fromObservable, toObservable } = await import("@sluice/platform");',
    };
    const script = join(scratchFolder(), "order.mjs");
    const source = `${order.replace(/\w+/g, (step) => steps[step])}
      rx.from(toObservable(fromObservable(rx.of("there and back")))).subscribe(console.log);`;
    writeFileSync(script, await bundle(source, "node"));
    expect((await promisify(execFile)(process.execPath, [script])).stdout).toBe("there and back\n");
  },
);
