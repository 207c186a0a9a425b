// Every runtime export of the packages below must be named by a file in this folder. Such a file exports:
//
//   export const cases = {
//     map: () => verifyOperator((upstream, { callback }) => upstream.pipe(map(callback((n: number) => n * 2)))),
//     "collect: in batches": () => verifyOperator(…), // more cases for one export: its name, a colon, any text
//   };
//   export const notPublishers = ["backoff"]; // exports that are neither sources nor operators
//
// The context and the options are described in packages/testing/src/verify/options.ts. To run one file's cases:
//
//   vitest run test/conformance -t "core.ts"
import { AsyncLocalStorage } from "node:async_hooks";
import { readdirSync } from "node:fs";
import { setContextStorage } from "@sluice/testing";
import { beforeAll, describe, expect, test } from "vitest";

interface CaseFile {
  cases?: Record<string, () => Promise<void>>;
  notPublishers?: string[];
}

const entries = {
  "@sluice/core": () => import("@sluice/core"),
  "@sluice/schedulers": () => import("@sluice/schedulers"),
  "@sluice/operators": () => import("@sluice/operators"),
  "@sluice/traits": () => import("@sluice/traits"),
  "@sluice/platform": () => import("@sluice/platform"),
  "@sluice/platform/node": () => import("@sluice/platform/node"),
};

beforeAll(() => {
  const storage = new AsyncLocalStorage();
  const previous = setContextStorage(storage);
  return () => {
    setContextStorage(previous);
    storage.disable();
  };
});

const covered = new Set<string>();
const excused = new Set<string>();

for (const name of readdirSync(import.meta.dirname).filter((file) => /(?<!\.test)\.ts$/.test(file))) {
  describe(name, async () => {
    // A file that cannot be loaded fails by itself, and the others still run.
    const { cases = {}, notPublishers = [] }: CaseFile = await import(`./${name.slice(0, -3)}.ts`).catch(
      (error) => ({ cases: { loads: () => Promise.reject(error) } }),
    );
    for (const title of notPublishers) excused.add(title);
    for (const [title, verify] of Object.entries(cases)) {
      covered.add(title.replace(/:.*/, ""));
      test(title, async () => {
        const verification = verify();
        expect(verification, "a case returns the promise of its verification").toBeInstanceOf(Promise);
        await verification;
      });
    }
  });
}

describe("coverage", () => {
  test.each(Object.entries(entries))("every export of %s has a case, or is no publisher", async (_, load) => {
    expect(Object.keys(await load()).filter((name) => !covered.has(name) && !excused.has(name))).toEqual([]);
  });

  test("only real exports without a case are listed as no publishers", async () => {
    const modules = await Promise.all(Object.values(entries).map((load) => load()));
    const exported = new Set(modules.flatMap(Object.keys));
    expect([...excused].filter((name) => !exported.has(name) || covered.has(name))).toEqual([]);
  });
});
