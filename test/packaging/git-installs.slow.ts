// Installs the checkout's last commit by each route in docs/installing.md.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, root } from "../../scripts/workspace.js";
import { localCopy, testAsConsumer } from "./consumer";
import { run, scratchProject } from "./scratch";

const commit = (await run(root, "git", "rev-parse", "HEAD")).trim();
const repository = `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;

describe("npm, with the root package", () => {
  const project = scratchProject();
  beforeAll(async () => void (await run(project, "npm", "install", `${repository}#${commit}`)));
  testAsConsumer(project, "sluice");
});

describe("pnpm, with a folder of the repository", () => {
  const source = (name: string) => `${repository}#${commit}&path:packages/${name}`;

  describe("core alone", () => {
    const project = scratchProject();
    beforeAll(async () => {
      await run(project, "pnpm", "add", `--allow-build=@sluice/core@${source("core")}`, source("core"));
    });

    test("runs", async () => {
      const main = 'import("@sluice/core").then(({ just }) => just("hello").sink(console.log))';
      expect(await run(project, "node", "-e", main)).toBe("hello\n");
    });
  });

  describe("every package", () => {
    const project = scratchProject();
    beforeAll(async () => {
      const names: string[] = packages.map(({ name }) => name);
      const settings = {
        onlyBuiltDependencies: names.map((name) => `@sluice/${name}@${source(name)}`),
        overrides: Object.fromEntries(names.map((name) => [`@sluice/${name}`, source(name)])),
      };
      writeFileSync(join(project, "pnpm-workspace.yaml"), JSON.stringify(settings));
      await run(project, "pnpm", "add", localCopy("react"), ...names.map(source));
    });
    testAsConsumer(project, "@sluice");
  });
});

describe("an ordinary install in a clone", () => {
  const folder = scratchProject();

  test("builds nothing", async () => {
    await run(folder, "git", "clone", root, "clone");
    const clone = join(folder, "clone");
    await run(clone, "pnpm", "install", "--frozen-lockfile");
    await run(clone, "npm", "run", "prepare");
    expect(
      ["node_modules", "dist", "packages/core/dist"].filter((path) => existsSync(join(clone, path))),
    ).toEqual(["node_modules"]);
  });
});
