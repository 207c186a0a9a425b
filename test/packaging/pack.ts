import { join } from "node:path";
import { packages, root } from "../../scripts/workspace.js";
import { run } from "./scratch";

/** Where `packInto` puts a package's tarball. */
export function tarballIn(folder: string, name: string): string {
  const { version } = packages.find((found) => found.name === name).manifest;
  return join(folder, `sluice-${name}-${version}.tgz`);
}

/** Packs the builds that the test command has just made. Other tests are reading them, so `prepack` is left out. */
export async function packInto(folder: string): Promise<string[]> {
  const flags = ["--filter=./packages/*", "--config.ignore-scripts=true", `--pack-destination=${folder}`];
  await run(root, "pnpm", "pack", ...flags);
  return packages.map(({ name }) => tarballIn(folder, name));
}
