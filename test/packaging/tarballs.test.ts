import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, readJson, root } from "../../scripts/workspace.js";
import { localPeers, testAsConsumer } from "./consumer";
import { packInto, tarballIn } from "./pack";
import { run, scratchProject } from "./scratch";

const project = scratchProject();
const tarball = (name: string) => tarballIn(project, name);
const install = (folder: string, ...what: string[]) =>
  run(folder, "npm", "install", "--offline", "--no-audit", "--strict-peer-deps", "--ignore-scripts", ...what);

beforeAll(async () => {
  await install(project, ...localPeers, ...(await packInto(project)));
});

describe.each(packages.map(({ name }) => name))("the tarball of %s", (name) => {
  const installed = join(project, "node_modules/@sluice", name);
  const read = (file: string) => readFileSync(join(installed, file), "utf8");
  const bytes = () => new Uint8Array(readFileSync(tarball(name)));

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes().buffer } });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("passes Are the Types Wrong", async () => {
    const analysis = await checkPackage(createPackageFromTarballData(bytes()));
    expect(analysis).toMatchObject({ types: { kind: "included" }, problems: [] });
  });

  test("has its own README, licence and changelog", () => {
    expect(read("README.md")).toContain(`# @sluice/${name}`);
    expect(read("LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
    expect(read("CHANGELOG.md")).toContain(`## ${JSON.parse(read("package.json")).version}`);
  });

  test.each(["index.js", "index.cjs"])("has a source map for %s that holds the source", (file) => {
    expect(read(`dist/${file}`)).toContain(`//# sourceMappingURL=${file}.map`);
    const { sources, sourcesContent } = JSON.parse(read(`dist/${file}.map`));
    expect(sourcesContent[0]).toBe(readFileSync(join(root, "packages", name, "dist", sources[0]), "utf8"));
  });

  test("has declarations with doc comments and without internals", () => {
    for (const declarations of [read("dist/index.d.ts"), read("dist/index.d.cts")]) {
      expect(declarations).toContain("@example");
      expect(declarations).not.toContain("@internal");
    }
  });

  test("depends on no third party, and on core only as a peer", () => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(read("package.json"));
    expect(Object.keys(dependencies).filter((other) => !/^@sluice\/(?!core$)/.test(other))).toEqual([]);
    const { version } = readJson(join(root, "packages/core/package.json"));
    expect(peerDependencies["@sluice/core"]).toBe(name === "core" ? undefined : `^${version}`);
  });
});

describe("all tarballs, installed with npm", () => testAsConsumer(project, "@sluice"));

describe("core's tarball alone", () => {
  const alone = scratchProject();

  test("runs from ESM and from CommonJS", async () => {
    await install(alone, tarball("core"));
    const main = `const show = ({ range }) => range(1, 3).sink((n) => console.log(String(n)));
      show(require("@sluice/core"));
      import("@sluice/core").then(show);`;
    expect(await run(alone, "node", "-e", main)).toBe("1\n2\n1\n2\n");
  });
});
