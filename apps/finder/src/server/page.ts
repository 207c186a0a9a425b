import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

/** The built page by URL path. It is held in memory, so that no URL is ever turned into a path on disk. */
export type Page = Map<string, { type: string; body: Buffer | string }>;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Reads the files that Vite built into `folder`. */
export function loadPage(folder: string): Page {
  return new Map(
    readdirSync(folder).map((name) => [
      name === "index.html" ? "/" : `/${name}`,
      { type: TYPES[extname(name)] ?? "application/octet-stream", body: readFileSync(join(folder, name)) },
    ]),
  );
}
