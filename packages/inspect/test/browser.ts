import { CancelBag } from "@sluice/core";
import { serveInspector } from "@sluice/inspect/node";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../../../test/support/browser";

/** Gives the enclosing suite a browser. `open` shows it a served inspector. */
export function withBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  /** A page that must end with no errors. */
  async function newPage(): Promise<Page> {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => /Content Security/.test(message.text()) && errors.push(message.text()));
    page.setDefaultTimeout(50_000);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    return page;
  }

  async function open(serve = serveInspector) {
    const bag = new CancelBag();
    onTestFinished(bag.cancel);
    const inspector = (await serve()).store(bag);
    const page = await newPage();
    await page.goto(inspector.url);
    const see = (selector: string, hasText: string | RegExp) =>
      page.locator(selector, { hasText }).first().waitFor();
    return { bag, inspector, page, see };
  }

  return { newPage, open };
}
