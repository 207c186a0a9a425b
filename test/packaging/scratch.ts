import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../../scripts/workspace.js";

/** An empty project outside the checkout, removed when the enclosing suite ends. */
export function scratchProject(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sluice-")));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// As in a user's shell, but with the pinned pnpm: nothing of the `npm test` that started this may leak in.
const INHERITED = /^(npm_(package_|lifecycle_|command|config_(local_)?prefix)|INIT_CWD|NODE_PATH|NODE_ENV)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
};

/** Runs a program and returns its standard output. A failure's message has all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}
