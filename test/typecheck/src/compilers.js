import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const fixture = fileURLToPath(new URL("..", import.meta.url));
export const root = join(fixture, "../..");

/** The oldest TypeScript that the packages support, which the workspace builds with, and the newest. */
export const compilers = [root, fixture].map((folder) => {
  const installed = join(folder, "node_modules/typescript");
  const { version } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  return { version, bin: join(installed, "bin/tsc") };
});

/**
 * Runs a compiler from the repository's root, and resolves with what it printed, errors in the code included.
 * @param {{ bin: string }} compiler
 * @param {string} project
 * @param {...string} flags
 * @returns {Promise<string>}
 */
export function compile(compiler, project, ...flags) {
  const args = [compiler.bin, "--project", project, "--pretty", "false", ...flags];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: root, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error && !stdout.includes("error TS") ? reject(error) : resolve(stdout.replaceAll("\r\n", "\n")),
    );
  });
}

/**
 * Writes a file below this fixture's `dist`, which git ignores, and returns its path.
 * @param {string} name
 * @param {string} text
 */
export function generate(name, text) {
  const file = join(fixture, "dist", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}
