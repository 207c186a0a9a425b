import { type Browser, chromium } from "playwright-core";
import { describe } from "vitest";
import { browserPath } from "./browser-path";

/** `describe` for tests that need a browser. Without one they are skipped, and `browser-notice.ts` says so. */
export const describeInBrowser = describe.skipIf(!browserPath);

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: browserPath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
}
