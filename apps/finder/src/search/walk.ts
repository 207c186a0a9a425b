import { type Dirent, lstatSync, realpathSync, type Stats, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { Problem } from "../shared/messages";
import { decodeUnmarked } from "./legacy-text";

const SKIPPED = new Set([".git", "node_modules"]);

/** A regular file or a folder. */
export interface Entry {
  kind: "file" | "folder";
  /** The path to show. */
  path: string;
  /** The real path, in bytes, because a name need not be UTF-8. */
  location: Buffer;
}

/** Words an error for a person: "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Finds the file or folder that the user named, following links. Throws if there is none. */
export function rootAt(location: string, path: string): Entry {
  const stats = statSync(location);
  if (!stats.isFile() && !stats.isDirectory()) throw new Error("not a regular file or a folder");
  return {
    kind: stats.isFile() ? "file" : "folder",
    path,
    location: realpathSync.native(location, "buffer"),
  };
}

/**
 * Throws if an entry has turned into something else since it was listed, which in a paused search can be long ago.
 * A link in its place could lead outside the folder, and a FIFO would never open.
 */
export function checkUnchanged({ kind, location }: Entry): Stats {
  const stats = lstatSync(location);
  const sameKind = kind === "file" ? stats.isFile() : stats.isDirectory();
  if (!sameKind || !realpathSync.native(location, "buffer").equals(location)) {
    throw new Error("replaced during the search");
  }
  return stats;
}

/**
 * Lists the regular files at or below `entry`, depth first and by name, without following links. It reads a
 * folder only when its turn comes. `from` holds the parts of a path: whatever comes before that path is passed over.
 */
export async function* walk(entry: Entry, from: string[] = []): AsyncGenerator<Entry | Problem> {
  if (entry.kind === "file") {
    yield entry;
    return;
  }
  let children: Dirent<Buffer>[];
  try {
    checkUnchanged(entry);
    children = await readdir(entry.location, { withFileTypes: true, encoding: "buffer" });
  } catch (error) {
    yield { kind: "problem", path: entry.path || ".", reason: reasonOf(error) };
    return;
  }

  const [first = "", ...rest] = from;
  const prefix = entry.path && `${entry.path.replace(/\/+$/, "")}/`;
  const separator = Buffer.from(entry.location.at(-1) === sep.charCodeAt(0) ? "" : sep);
  const named = children
    .map((child) => ({ child, name: decodeUnmarked(child.name) }))
    .filter(
      ({ child, name }) => name >= first && (child.isFile() || child.isDirectory()) && !SKIPPED.has(name),
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { child, name } of named) {
    const location = Buffer.concat([entry.location, separator, child.name]);
    const kind = child.isFile() ? "file" : "folder";
    yield* walk({ kind, path: prefix + name, location }, name === first ? rest : []);
  }
}
