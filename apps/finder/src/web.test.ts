import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { describeInBrowser, launchBrowser } from "../../../test/support/browser";
import { type Files, haystack, makeFolder } from "../test/folder";
import { buildProgram } from "../test/programs";
import { loadPage } from "./server/page";
import { MAX_SEARCHES, startServer } from "./server/server";

let web: string;
beforeAll(() => {
  web = buildProgram("web");
});

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });

async function serve(folder: string, port = 0) {
  const page = loadPage(fileURLToPath(new URL("../dist/page", import.meta.url)));
  const server = await startServer({ folder: Buffer.from(folder), page, port });
  onTestFinished(server.close);
  return { ...server, port: Number(new URL(server.url).port) };
}

test("the command prints its address, and a second one says that the port is busy", async () => {
  const cwd = makeFolder({ "docs/a": "" });
  const child = spawn(process.execPath, [web, "--port", "0", "docs"], { cwd });
  onTestFinished(() => void child.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(child.stdout, "data")));
  expect(await (await fetch(`${url}api/status`)).json()).toEqual({ folder: "docs", searches: 0 });

  for (const [args, message] of [
    [
      ["--port", port],
      `cannot listen on port ${port}: address already in use. Choose another: npm run web -- --port <n>`,
    ],
    [["missing"], "missing: no such file or directory"],
    [["docs/a"], "docs/a: not a folder"],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [web, ...args], {
      cwd,
      encoding: "utf8",
      timeout: 30_000,
    });
    expect({ status, stderr }).toEqual({ status: 2, stderr: `finder: ${message}\n` });
  }
});

describeInBrowser("the page", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(files: Files, prepare?: (page: Page) => unknown) {
    const folder = makeFolder(files);
    const server = await serve(folder);
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const errors: string[] = [];
    const requests: string[] = [];
    const sockets = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => /Content Security|Trusted/.test(message.text()) && errors.push(message.text()),
    );
    page.on("request", (request) => requests.push(new URL(request.url()).pathname));
    page.on("websocket", (socket) => sockets.push(socket));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(server.url);
    return {
      folder,
      server,
      page,
      sockets,
      field: page.getByLabel("Text to find"),
      rows: () => page.locator("[role=option] code").allTextContents(),
      listed: async () => Number(await page.getByRole("option").first().getAttribute("aria-setsize")),
      /** The text of every result, of which only those near the view are in the page at once. */
      allRows: () =>
        page.locator(".results").evaluate(async (list) => {
          const texts = [];
          for (let top = 0; top < list.scrollHeight; top += list.clientHeight) {
            list.scrollTo(0, top);
            await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
            for (const row of list.querySelectorAll("[role=option]")) {
              texts[row.ariaPosInSet - 1] = row.querySelector("code").textContent;
            }
          }
          return texts;
        }),
      meters: () => page.locator(".meters dd").allTextContents(),
      phase: () => page.locator(".phase strong").textContent(),
      current: () => page.locator("[aria-current=true] code").allTextContents(),
      requestsTo: (path: string) => requests.filter((made) => made === path).length,
      openSearches: async () => (await (await fetch(`${server.url}api/status`)).json()).searches,
      scroll: () => page.locator(".results").evaluate((list) => list.scrollTo(0, list.scrollHeight)),
    };
  }

  test("searches as you type, once the typing pauses, and stops the old search", async () => {
    const app = await open(haystack(20, 10), (page) => page.clock.install());
    await app.page.getByText("Type any text").waitFor();
    await app.page.clock.pauseAt(Date.now() + 3_600_000);
    await app.page.keyboard.type("needle");
    await app.page.clock.runFor(200);
    await eventually(app.listed).toBe(50);
    await app.page.keyboard.type("s");
    await app.page.keyboard.press("Backspace");
    await app.page.clock.runFor(200);
    await app.page.clock.resume();
    expect([app.sockets.length, await app.openSearches()]).toEqual([1, 1]);

    await app.field.fill("017.3");
    await eventually(app.rows).toEqual(["needle 017.3"]);
    await eventually(app.openSearches).toBe(0);
    expect(app.sockets).toHaveLength(2);

    await app.field.fill("absent");
    await app.page.getByText("No matches").waitFor();
    await app.field.fill("x".repeat(201));
    await app.page.getByText("longer than the limit of 200 characters").waitFor();
  });

  test("reads more as the list scrolls, stops when scrolling does, and lets go when it closes", async () => {
    const app = await open(haystack(100, 10));
    await app.field.fill("needle");
    await eventually(app.meters).toEqual(["50", "50", "5", "655 B"]);
    await app.scroll();
    await eventually(app.meters).toEqual(["100", "100", "10", "1.3 kB"]);
    await sleep(300);
    expect([await app.phase(), await app.meters()]).toEqual(["Paused", ["100", "100", "10", "1.3 kB"]]);

    // Had the server read ahead, it would deliver the old text.
    writeFileSync(join(app.folder, "010.txt"), "needle written during the pause");
    await app.scroll();
    await eventually(() => app.page.locator("#result-100 code").textContent()).toBe(
      "needle written during the pause",
    );

    expect(await app.openSearches()).toBe(1);
    await app.page.close();
    await eventually(app.openSearches).toBe(0);
  });

  test("goes on after the server is stopped and restarted, and neither loses nor repeats a result", async () => {
    const files = haystack(4, 30);
    const app = await open(files);
    await app.field.fill("needle");
    await eventually(app.phase).toBe("Paused");

    await app.server.close();
    await app.page.getByRole("alert").getByText("The server does not answer").waitFor();
    expect([app.sockets.length, await app.listed()]).toEqual([4, 50]);
    await app.page.getByText("Offline").waitFor();

    const restarted = await serve(app.folder, app.server.port);
    await app.page.getByRole("button", { name: "Retry" }).click();
    await app.page.getByRole("alert").waitFor({ state: "detached" });
    await eventually(app.openSearches).toBe(1);
    await app.scroll();
    await eventually(app.listed).toBe(100);

    // A short outage needs no button.
    await restarted.close();
    await serve(app.folder, app.server.port);
    await eventually(() => app.scroll().then(app.phase)).toBe("Done");
    expect(await app.allRows()).toEqual(Object.values(files).join("").trim().split("\n"));
  });

  test("draws only the results near the view, and keeps the selection and the file's name in reach", async () => {
    const app = await open(haystack(2, 200));
    const { keyboard } = app.page;
    const atTop = (x: number, y: number) =>
      app.page.locator(".results").evaluate(
        (list, [x, y]) => {
          const { left, top } = list.getBoundingClientRect();
          return document.elementFromPoint(left + x, top + y).closest(".file, .line").textContent;
        },
        [x, y],
      );
    await app.field.fill("needle");
    await eventually(app.phase).toBe("Paused");
    await keyboard.press("ArrowDown");
    await eventually(() => app.scroll().then(app.phase)).toBe("Done");
    await app.scroll();
    await eventually(app.rows).toContain("needle 001.200");
    expect([await app.listed(), await app.meters()]).toEqual([400, ["450", "400", "2", "5.8 kB"]]);
    expect((await app.rows()).length).toBeLessThan(70);
    expect(await atTop(100, 10)).toBe("001.txt200");
    expect(await app.page.locator("#result-0").getAttribute("aria-selected")).toBe("true");

    // The keys go on from the selection, and bring it back into view below its file's name.
    await keyboard.press("ArrowDown");
    await eventually(() => atTop(100, 40)).toBe("2needle 000.2");
    expect(await atTop(100, 10)).toBe("000.txt200");
  });

  test("says so when the server has too many searches", async () => {
    const app = await open(haystack(1, 1));
    const others = Array.from({ length: MAX_SEARCHES }, () => new WebSocket(`${app.server.url}api/streams`));
    await eventually(app.openSearches).toBe(MAX_SEARCHES);
    await app.field.fill("needle");
    await app.page.getByText("limit of 16 open searches").waitFor();
    others[0].close();
    await eventually(app.openSearches).toBe(MAX_SEARCHES - 1);
    await app.page.getByRole("button", { name: "Retry" }).click();
    await eventually(app.rows).toEqual(["needle 000.1"]);
  });

  test("hides the start of a line only when the match would be out of sight", async () => {
    const app = await open({ a: `a short line with the match last: needle\n${"long ".repeat(60)}needle` });
    await app.field.fill("needle");
    await eventually(app.phase).toBe("Done");
    const cut = await app.page
      .locator(".lead")
      .evaluateAll((leads) => leads.map((lead) => lead.scrollWidth > lead.clientWidth));
    expect(cut).toEqual([false, true]);
  });

  test("shows markup in files, names and queries as text", async () => {
    const markup = `<script>document.body.remove()</script><img src=x onerror="document.body.remove()">`;
    const app = await open({ "<b>.html": markup });
    await app.field.fill("<script>");
    await app.page.getByRole("group", { name: "<b>.html" }).getByRole("option").click();
    await eventually(app.current).toEqual([markup]);
    expect(await app.rows()).toEqual([markup]);
    await app.field.fill("<img src=y>");
    await app.page.getByText("No line contains <img src=y>").waitFor();
    expect(await app.page.locator("body script, body img").count()).toBe(0);
  });

  test("previews by keyboard, fetches each preview once, and retries one that failed", async () => {
    const app = await open({ a: "before\nx one\nafter", b: "x two", c: "x three" });
    const { keyboard } = app.page;
    await app.field.fill("x");
    await eventually(app.phase).toBe("Done");
    for (const [key, text] of [
      ["ArrowDown", "x one"],
      ["ArrowDown", "x two"],
      ["ArrowUp", "x one"],
    ]) {
      await keyboard.press(key);
      await eventually(app.current).toEqual([text]);
    }
    expect(await app.page.locator(".preview code").allTextContents()).toEqual(["before", "x one", "after"]);
    expect(await app.field.getAttribute("aria-activedescendant")).toBe("result-0");
    expect(app.requestsTo("/api/context")).toBe(2);

    rmSync(join(app.folder, "c"));
    await keyboard.press("PageDown");
    await app.page.getByText("There is no such file in the folder.").waitFor();
    writeFileSync(join(app.folder, "c"), "x new");
    await app.page.getByRole("button", { name: "Retry" }).press("Enter");
    await app.page.getByText("The file has changed").waitFor();

    await keyboard.press("Escape");
    await app.page.getByText("Pick a result").waitFor();
    await keyboard.press("Tab");
    await keyboard.press("/");
    await keyboard.type("two");
    await eventually(app.rows).toEqual(["x two"]);
    await keyboard.press("Escape");
    await eventually(app.phase).toBe("Ready");
  });

  test("saves the case setting and the text over a reload", async () => {
    const app = await open({ a: "Word\nword" });
    await app.field.fill("Word");
    await eventually(app.rows).toEqual(["Word", "word"]);
    await app.page.getByLabel("Match case").check();
    await eventually(app.rows).toEqual(["Word"]);
    await app.page.reload();
    await eventually(app.rows).toEqual(["Word"]);
    expect(await app.page.getByLabel("Match case").isChecked()).toBe(true);
  });

  test("polls the server only while it is visible", async () => {
    const app = await open({}, (page) => page.clock.install());
    const setVisibility = (value) =>
      app.page.evaluate((value) => {
        Object.defineProperty(document, "visibilityState", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, value);
    const polls = () => app.requestsTo("/api/status");
    await app.page.getByText("Online").waitFor();
    await app.page.clock.runFor(2000);
    await eventually(polls).toBeGreaterThan(1);

    await setVisibility("hidden");
    await sleep(100);
    const before = polls();
    await app.page.clock.runFor(60_000);
    expect(polls()).toBe(before);
    await setVisibility("visible");
    await eventually(polls).toBeGreaterThan(before);
  });
});
