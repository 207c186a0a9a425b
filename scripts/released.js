// The release that today's packages must stay compatible with, and as fast as.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

export const RELEASED_COMMIT = "ab38f46bbddc3109552c8d4692bfab39a941e889";

/**
 * Gives the folder of a checkout of the released commit, with its own dependencies installed and its packages built.
 * The first call makes it, in `.released/`.
 * @param {string} repository
 */
export function buildReleased(repository = root) {
  const folder = join(repository, ".released", RELEASED_COMMIT);
  const stamp = join(folder, "node_modules/.built");
  if (existsSync(stamp)) return folder;

  if (spawnSync("git", ["cat-file", "-e", RELEASED_COMMIT], { cwd: repository }).status !== 0) {
    throw new Error(
      `The released commit ${RELEASED_COMMIT} is not in the history of ${repository}. ` +
        'If this is a shallow clone, run "git fetch --unshallow".',
    );
  }
  console.error("Building the released commit…");
  rmSync(join(repository, ".released"), { recursive: true, force: true });
  execFileSync("git", ["clone", "--quiet", "--no-checkout", repository, folder]);
  execFileSync("git", ["checkout", "--quiet", "--detach", RELEASED_COMMIT], { cwd: folder });
  execFileSync(process.execPath, ["scripts/setup.js", "--build", "./packages/*"], { cwd: folder });
  writeFileSync(stamp, "");
  return folder;
}
