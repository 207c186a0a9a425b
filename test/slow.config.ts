import { defineConfig } from "vitest/config";
import { toSource } from "../vitest.config.ts";

// `npm run test:slow`: tests that take too long for `npm test`. They run one file at a time, since some need the
// machine to themselves. The installs from git have a command of their own.
export default defineConfig({
  resolve: { alias: toSource },
  test: {
    globalSetup: "test/support/nats-notice.ts",
    include: ["{packages,apps,test}/**/*.slow.ts"],
    exclude: ["**/node_modules/**", "test/packaging/git-installs.slow.ts"],
    execArgv: ["--expose-gc"],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
