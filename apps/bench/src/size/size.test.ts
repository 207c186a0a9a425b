import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../../../scripts/samples/server.js";
import { bundle, PROGRAMS, SMALLEST, TYPE_AHEAD } from "./bundles.js";

describe.each(Object.entries(PROGRAMS))("the %s", (_, { code, limit, ceiling }) => {
  // Both miss their limits, as docs/performance.md says. Once one fits, this fails, and its ceiling can go.
  test.fails(`bundles to at most ${limit} bytes`, async () => {
    expect((await bundle(code.Sluice)).bytes).toBeLessThanOrEqual(limit);
  });

  test(`does not grow past ${ceiling} bytes`, async () => {
    expect((await bundle(code.Sluice)).bytes).toBeLessThanOrEqual(ceiling);
  });
});

test("the smallest bundle runs where code may not be made from strings", async () => {
  const logged: number[] = [];
  const console = { log: (value: number) => logged.push(value) };
  runInNewContext(
    (await bundle(SMALLEST.code.Sluice)).code,
    { console },
    { contextCodeGeneration: { strings: false } },
  );
  expect(logged).toEqual([2, 6]);
});

test.each(["Sluice", "RxJS"] as const)("the search that is measured for %s works", async (library) => {
  const server = await startServer();
  onTestFinished(server.close);
  const { code } = await bundle(TYPE_AHEAD.code[library]);
  const logged = new Promise((log) =>
    new Function("api", "console", code)(`${server.origin}/users?q=`, { log }),
  );
  expect(await logged).toEqual(["ada", [{ id: 1, name: "Ada" }]]);
});

/** `sideEffects: false` would let the bundler drop an imported package unread. */
const distrustSideEffectsFlag = {
  name: "distrust",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ resolveDir, path }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    }));
  },
};

test.each(["core", "schedulers", "operators", "traits", "platform"])(
  "unused exports of @sluice/%s cost a bundle nothing",
  async (name) => {
    const { code } = await bundle(`import "../../../../packages/${name}/dist/index.js";`, [
      distrustSideEffectsFlag,
    ]);
    expect(code).toBe("");
  },
);
