import { browserPath } from "./browser-path";

const ADVICE = "No Chromium was found on PATH or in SLUICE_BROWSER";

/** Vitest's global set-up: a run without a browser fails where one is required, and elsewhere ends by saying so. */
export default function setup() {
  if (browserPath) return;
  if (process.env.SLUICE_REQUIRE_BROWSER) throw new Error(`${ADVICE}, and SLUICE_REQUIRE_BROWSER is set.`);
  return () => console.warn(`\nSKIPPED: the browser tests. ${ADVICE}.\n`);
}
