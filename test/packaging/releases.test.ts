import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { packages, projectFiles, readJson, root } from "../../scripts/workspace.js";
import { run, scratchProject } from "./scratch";

const manifests = projectFiles().filter((file) =>
  /package\.json$|workspace\.yaml$|changeset.config\.json$/.test(file),
);

/** Runs `changeset version` on a copy of the workspace with one changeset, and says how each package was bumped. */
async function release(copy: string, name: string, bump: string) {
  for (const file of manifests) cpSync(file, join(copy, relative(root, file)));
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  writeFileSync(join(copy, ".changeset/change.md"), `---\n"@sluice/${name}": ${bump}\n---\n\nA change.\n`);
  await run(copy, "git", "init");
  await run(copy, "changeset", "version");

  const bumps = packages.flatMap(({ name, manifest }) => {
    const before = manifest.version.split(".");
    const after = readJson(join(copy, "packages", name, "package.json")).version.split(".");
    const bump = ["major", "minor", "patch"].find((_, index) => before[index] !== after[index]);
    return bump ? [[name, bump]] : [];
  });
  return Object.fromEntries(bumps);
}

describe("a changeset", () => {
  const copies = [scratchProject(), scratchProject(), scratchProject()];

  test("for operators bumps it and leaves core alone", async () => {
    expect(await release(copies[0], "operators", "minor")).toEqual({ operators: "minor" });
    expect(readFileSync(join(copies[0], "packages/operators/CHANGELOG.md"), "utf8")).toContain("A change.");
  });

  test("for a minor release of core bumps nothing else", async () => {
    expect(await release(copies[1], "core", "minor")).toEqual({ core: "minor" });
  });

  test("for a major release of core is a major release of everything", async () => {
    const all = Object.fromEntries(packages.map(({ name }) => [name, "major"]));
    expect(await release(copies[2], "core", "major")).toEqual(all);
  });
});

test("the lockfile names no registry, so it installs from whichever one is configured", () => {
  expect(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:|resolution:.*:\/\//);
});
