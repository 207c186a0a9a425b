import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entryPoints, readJson, root, thirdPartyPeers } from "../../scripts/workspace.js";
import { run, scratchProject } from "./scratch";

const manifest = readJson(join(root, "package.json"));

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

describe("the root package", () => {
  const project = scratchProject();

  test("offers every entry point, where its build is copied to", async () => {
    cpSync(join(root, "package.json"), join(project, "package.json"));
    const main = `for (const path of process.argv.slice(1)) console.log(import.meta.resolve("sluice/" + path))`;
    const paths = entryPoints.map(({ path }) => path);
    const found = await run(project, "node", "--input-type=module", "-e", main, ...paths);
    expect(found.match(/(?<=\/dist\/).*/g)).toEqual(
      entryPoints.map(({ path, stem }) => `${path.split("/")[0]}/${stem}.js`),
    );
  });

  test.each(thirdPartyPeers)("has $name as an optional peer", ({ name, range }) => {
    expect(manifest.peerDependencies[name]).toBe(range);
    expect(manifest.peerDependenciesMeta[name]).toEqual({ optional: true });
  });
});

test("the root tsconfig.json leads every entry point to its source", () => {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, root);
  for (const { specifier, source } of entryPoints) {
    const { resolvedModule } = ts.resolveModuleName(specifier, join(root, "user.ts"), options, ts.sys);
    expect(resolvedModule?.resolvedFileName, specifier).toBe(source.replaceAll("\\", "/"));
  }
});

describe("turbo", () => {
  // A workspace of its own with this one's tools, since other tests are reading the packages' builds.
  const workspace = scratchProject();

  test("builds under pnpm exec, which puts a relative folder on PATH", async () => {
    const build = `node -e "fs.writeFileSync('built', '')"`;
    const files = {
      "package.json": { name: "root", packageManager: manifest.packageManager },
      "pnpm-workspace.yaml": { packages: ["packages/*"] },
      "turbo.json": { tasks: { build: { cache: false } } },
      "packages/one/package.json": { name: "one", scripts: { build } },
    };
    for (const [name, content] of Object.entries(files))
      write(join(workspace, name), JSON.stringify(content));
    symlinkSync(join(root, "node_modules"), join(workspace, "node_modules"), "junction");

    await run(workspace, "pnpm", "exec", "turbo", "run", "build", "--no-update-notifier");
    expect(existsSync(join(workspace, "packages/one/built"))).toBe(true);
  });
});
