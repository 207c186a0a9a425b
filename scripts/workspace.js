import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** The published packages. */
export const packages = readdirSync(join(root, "packages"))
  .map((name) => ({ name, folder: join(root, "packages", name) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((found) => ({ ...found, manifest: readJson(join(found.folder, "package.json")) }));

/** @typedef {(typeof entryPoints)[number]} EntryPoint */

/** What users can import: `@sluice/platform/node` has the path `platform/node` and is built from `src/node.ts`. */
export const entryPoints = packages.flatMap(({ name, folder, manifest }) =>
  Object.keys(manifest.exports)
    .filter((key) => key !== "./package.json")
    .map((key) => {
      const path = name + key.slice(1);
      const stem = key.slice(2) || "index";
      return { specifier: `@sluice/${path}`, path, folder, stem, source: join(folder, "src", `${stem}.ts`) };
    }),
);

/** What users install beside the packages, such as React, each with the package that asks for it. */
export const thirdPartyPeers = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.peerDependencies ?? {})
    .filter(([name]) => !name.startsWith("@sluice/"))
    .map(([name, range]) => ({ name, range, folder })),
);

/** The files at or below `paths` that git does not ignore, as absolute paths. */
export function projectFiles(paths = [root]) {
  const command = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ...paths];
  const names = execFileSync("git", command, { cwd: root, encoding: "utf8" }).split("\0").filter(Boolean);
  return [...new Set(names)].map((name) => join(root, name)).filter(existsSync);
}
