import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));
const react18 = fileURLToPath(new URL("./test/react-18/node_modules", import.meta.url));

// Tests run on the source. Those about the built packages name `dist` themselves.
export const toSource = [
  { find: /^@sluice\/([a-z]+)\/([a-z]+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@sluice\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
];
const toReact18 = {
  find: /^(react|react-dom|@testing-library\/react)(?=\/|$)/,
  replacement: `${react18}/$1`,
};

const options = {
  // Hundreds of small files share a process, so a test puts back any global that it changes.
  isolate: false,
  execArgv: ["--expose-gc"],
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

export default defineConfig({
  test: {
    globalSetup: ["test/support/browser-notice.ts", "test/support/nats-notice.ts"],
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: "100%",
    projects: [
      {
        resolve: { alias: toSource },
        test: { ...options, name: "all", include: ["{packages,apps,test}/**/*.test.{ts,tsx}"] },
      },
      {
        resolve: { alias: [...toSource, toReact18] },
        test: {
          ...options,
          name: "react-18",
          include: ["{packages/react,test/scenarios}/**/*.test.tsx"],
          env: { REACT_MAJOR: "18" },
        },
      },
    ],
  },
});
