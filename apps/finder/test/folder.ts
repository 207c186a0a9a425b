import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export type Files = Record<string, string | Uint8Array>;

/** Writes `files` into a new folder, which is removed when the test ends. */
export function makeFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "finder-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  chmodSync(folder, 0o755);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** `count` files, named in order, of `lines` lines that each contain "needle". */
export function haystack(count: number, lines: number): Files {
  const file = (name: string) =>
    Array.from({ length: lines }, (_, i) => `needle ${name}.${i + 1}\n`).join("");
  const names = Array.from({ length: count }, (_, i) => String(i).padStart(3, "0"));
  return Object.fromEntries(names.map((name) => [`${name}.txt`, file(name)]));
}
