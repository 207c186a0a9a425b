import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";

const here = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * Runs `npm run example -- <words>` in a process group of its own, as a terminal does. Its temporary files go to
 * `folder`, and both are removed when the test ends.
 */
export function startExample(words: string, { env = {}, checkout = here } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "sluice-example-"));
  const child = spawn("npm", ["run", "--silent", "example", "--", ...words.split(" ").filter(Boolean)], {
    cwd: checkout,
    env: { ...process.env, TMPDIR: folder, NODE_DISABLE_COMPILE_CACHE: "1", ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  let running = true;
  const ended = once(child, "close").then(([code, signal]) => {
    running = false;
    return { code, signal, ...output };
  });
  onTestFinished(async () => {
    if (running) process.kill(-child.pid, "SIGTERM");
    await ended;
    rmSync(folder, { recursive: true, force: true });
  });

  return {
    folder,
    ended,
    /** Presses Ctrl+C. */
    interrupt: () => process.kill(-child.pid, "SIGINT"),
    /** Waits until standard output has something like `pattern`. */
    async printed(pattern: RegExp): Promise<RegExpExecArray> {
      while (!pattern.test(output.stdout)) {
        if (!running) throw new Error(`It ended without ${pattern}:\n${output.stdout}${output.stderr}`);
        await Promise.race([once(child.stdout, "data"), ended]);
      }
      return pattern.exec(output.stdout);
    },
  };
}

/** The rows of every gzipped file below `folder`. It throws if one is not whole. */
export function rowsIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".gz"),
  );
  return files.flatMap((name) => {
    const lines = String(gunzipSync(readFileSync(join(folder, name)))).split("\n");
    if (lines.pop() !== "") throw new Error(`${name} ends inside a line.`);
    return lines.map((line) => JSON.parse(line));
  });
}

export const upTo = (count: number) => Array.from({ length: count }, (_, n) => n + 1);
