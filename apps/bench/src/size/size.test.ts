import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle, PROGRAMS } from "./bundles.js";

test("from, filter, map, scan and sink bundle to at most 2,048 bytes", async () => {
  expect((await bundle(PROGRAMS.Sluice)).bytes).toBeLessThanOrEqual(2048);
});

test("that bundle runs where code may not be made from strings", async () => {
  const logged: number[] = [];
  const console = { log: (value: number) => logged.push(value) };
  runInNewContext(
    (await bundle(PROGRAMS.Sluice)).code,
    { console },
    { contextCodeGeneration: { strings: false } },
  );
  expect(logged).toEqual([2, 6]);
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
