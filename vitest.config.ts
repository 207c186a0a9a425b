import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the source. Those about the built packages name `dist` themselves.
    alias: [
      { find: "@sluice/platform/node", replacement: `${packages}/platform/src/node.ts` },
      { find: /^@sluice\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,test}/**/*.test.{ts,tsx}"],
    // Hundreds of small files share a process, so a test puts back any global that it changes.
    isolate: false,
    globalSetup: "test/support/browser-notice.ts",
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
