import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { named, never, range } from "@sluice/core";
import { map, mapAsync, zip } from "@sluice/operators";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../../../scripts/workspace.js";
import { describeInBrowser } from "../../../../test/support/browser";
import { withBrowser } from "../../test/browser";
import { hang } from "../../test/support";

const bundle = (contents: string, options: object) =>
  buildSync({
    stdin: { contents, resolveDir: root },
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    ...options,
  });

describeInBrowser("the page", () => {
  const { newPage, open } = withBrowser();

  test("starts empty, marks a bottleneck, shows no values, and says when the process has gone", async () => {
    const { bag, inspector, page, see } = await open();
    await see(".notice", "Nothing is running");
    const slowly = () => new Promise((resolve) => setTimeout(resolve, 20));
    range(0, Infinity)
      .pipe(
        map(() => "secret"),
        mapAsync(slowly, { concurrency: 4 }),
      )
      .sink()
      .store(bag);
    await see(".bottleneck", /mapAsync.*page.slow.ts:\d+.*4 calls.*Bottleneck/s);
    await see(".label", /↓ [1-9][\d.]*\/s/);
    expect(await page.content()).not.toContain("secret");

    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    expect(await background()).toBe("rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).toBe("rgb(19, 27, 32)");

    expect(await page.locator(".lost").isVisible()).toBe(false);
    await inspector.close();
    await see(".lost", "Disconnected");
    expect(await page.locator(".card").count()).toBe(4);
  });

  test("works from the keyboard, and shows names as text", async () => {
    const { bag, page, see } = await open();
    const markup = "<img src=x><b>two</b>";
    for (const name of ["one", markup, "three"]) named(name, never()).sink().store(bag);
    await see("h2", "one → sink");
    await page.keyboard.press("ArrowDown");
    await see("h2", markup);
    expect(await page.locator("img, b").count()).toBe(0);

    await page.keyboard.type("/three");
    await see("h2", "three → sink");
    await page.keyboard.type("p");
    await see(".notice", "No pipeline matches");
    await page.keyboard.press("Escape");
    await see(".row", "one → sink");

    await page.keyboard.press("Tab");
    await page.keyboard.press("p");
    await see(".link", "Paused");
    await page.keyboard.press("Enter");
    await see(".link", "Live");
  });

  test("fits a large graph into a narrow window, and shows its bottleneck at full size", async () => {
    const { bag, page, see } = await open();
    await page.setViewportSize({ width: 390, height: 700 });
    const long = Array.from({ length: 12 }).reduce((p) => p.pipe(map(String)), range(0, 9));
    zip(never(), long.pipe(mapAsync(hang)))
      .sink()
      .store(bag);
    await see(".bottleneck", "mapAsync");
    const isInView = async (selector: string) => {
      const [pane, box] = await Promise.all([".canvas", selector].map((s) => page.locator(s).boundingBox()));
      const fits = (start: string, size: string) =>
        box[start] >= pane[start] - 1 && box[start] + box[size] <= pane[start] + pane[size] + 1;
      return fits("x", "width") && fits("y", "height");
    };
    expect(await isInView(".graph")).toBe(true);
    await page.keyboard.press("z");
    await see(".zoom", "Fit");
    expect([await isInView(".graph"), await isInView(".bottleneck")]).toEqual([false, true]);
  });

  test("is served by a minified bundle too", async () => {
    const folder = mkdtempSync(join(tmpdir(), "sluice-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const outfile = join(folder, "server.cjs");
    bundle('export * from "@sluice/inspect/node"', {
      platform: "node",
      minify: true,
      keepNames: true,
      outfile,
    });
    const { bag, see } = await open(createRequire(import.meta.url)(outfile).serveInspector);
    never().sink().store(bag);
    await see(".card", "never");
  });

  test("mounts in another page, whose styles and keys stay its own", async () => {
    const page = await newPage();
    await page.setContent(`<style>* { color: red !important; letter-spacing: 9px } .row, h2 { display: none }</style>
      <button>Mine</button><div id="panel" style="height: 500px"></div>`);
    const program = `import { never } from "@sluice/core";
      import { mountInspector } from "@sluice/inspect";
      window.mountInspector = mountInspector;
      window.inspector = mountInspector(document.querySelector("#panel"));
      never().sink();`;
    const [{ text }] = bundle(program, { write: false }).outputFiles;
    await page.addScriptTag({ content: `${text}\n//# sourceURL=app.js` });
    const line = text.split("\n").findIndex((each) => each.includes("never().sink();")) + 1;
    await page.locator(".row", { hasText: `app.js:${line}` }).waitFor();

    const style = (selector: string, name: string) =>
      page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name);
    expect([await style(".title", "color"), await style(".title", "letterSpacing")]).toEqual([
      "rgb(23, 36, 43)",
      "normal",
    ]);
    expect([await style(".app", "height"), await style("body > button", "borderRadius")]).toEqual([
      "500px",
      "0px",
    ]);
    await page.locator("body > button").press("/");
    expect(await page.evaluate("document.activeElement.textContent")).toBe("Mine");

    await page.evaluate("inspector.cancel()");
    expect(await page.locator("#panel").innerHTML()).toBe("");
    await expect(page.evaluate("mountInspector(null)")).rejects.toThrow(
      "element must be an element, got null",
    );
  });
});
