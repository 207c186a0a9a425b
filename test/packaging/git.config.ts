import { defineConfig } from "vitest/config";

// `npm run test:git`. Each install from git sets up and builds a clone, which takes too long for `npm test`.
export default defineConfig({
  test: {
    globalSetup: "test/support/nats-notice.ts",
    include: ["test/packaging/git-installs.slow.ts"],
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
