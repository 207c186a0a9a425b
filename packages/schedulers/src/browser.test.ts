import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../../test/support/browser";
import { bundle } from "../test/bundle";

const NAMES = ["immediate", "microtask", "task", "timer", "animationFrame", "idle"];

/** Defines `exercise()`, which reports what each scheduler did and which of the host's functions it called. */
const SCRIPT = `
  import { setDefectHandler } from "@sluice/core";
  import * as all from "@sluice/schedulers";
  import { verifyPublisher } from "@sluice/testing";

  globalThis.exercise = async () => {
    const report = {};
    let used;
    for (const name of ["setTimeout", "requestAnimationFrame", "requestIdleCallback"]) {
      const native = globalThis[name];
      if (native) globalThis[name] = (...args) => (used.add(name), native(...args));
    }
    for (const name of ${JSON.stringify(NAMES)}) {
      const scheduler = all[name + "Scheduler"];
      const turn = (delayMs) => new Promise((resolve) => scheduler.schedule(resolve, delayMs));
      const log = [];
      used = new Set();
      setDefectHandler((cause) => log.push(cause));
      scheduler.schedule(() => {
        scheduler.schedule(() => log.push("a"));
        scheduler.schedule(() => log.push("cancelled")).cancel();
        scheduler.schedule(() => { throw "bug"; });
        scheduler.schedule(() => log.push("b"));
      });
      await turn();
      await turn();
      const uses = [...used];

      const month = scheduler.schedule(() => log.push("month"), 2 ** 31 + 1);
      const start = performance.now();
      scheduler.schedule(() => log.push("d"), 20);
      scheduler.schedule(() => log.push("e"), 20);
      await turn(20);
      month.cancel();
      report[name] = { log: log.join(" "), uses, early: performance.now() - start < 20 - 1e-6 };
    }
    report.ticks = [];
    for await (const tick of all.interval(2, { scheduler: all.animationFrameScheduler })) {
      if (report.ticks.push(tick) === 3) break;
    }
    await verifyPublisher(({ scheduler }) => all.timer(5, { scheduler }), { values: [0] });
    return report;
  };
`;

function expected(idleUses: string) {
  const uses = { timer: ["setTimeout"], animationFrame: ["requestAnimationFrame"], idle: [idleUses] };
  const reports = NAMES.map((name) => [name, { log: "a bug b d e", uses: uses[name] ?? [], early: false }]);
  return { ...Object.fromEntries(reports), ticks: [0, 1, 2] };
}

describeInBrowser("in Chromium", () => {
  let browser: Browser;
  let page: Page;
  let script: string;

  beforeAll(async () => {
    [browser, script] = await Promise.all([launchBrowser(), bundle(SCRIPT)]);
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  test("the schedulers work in a page", async () => {
    expect(await page.evaluate(`(() => { ${script}; return exercise(); })()`)).toEqual(
      expected("requestIdleCallback"),
    );
  });

  test("the schedulers work in a worker", async () => {
    const report = await page.evaluate(
      (code) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        }),
      `${script}; exercise().then(postMessage, (error) => postMessage(String(error)));`,
    );
    expect(report).toEqual(expected("setTimeout"));
  });
});
