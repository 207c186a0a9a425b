import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * Bundles `src/<name>.ts` and returns the file. The packages come from their source, through the paths in the root
 * tsconfig.json, so that a fresh clone need not wait for their build.
 * @param {string} name
 */
export async function buildProgram(name) {
  const file = here(`dist/${name}.js`);
  const { outputFiles } = await build({
    entryPoints: [here(`src/${name}.ts`)],
    outfile: file,
    tsconfig: here("../../tsconfig.json"),
    bundle: true,
    external: ["@nats-io/*", "ws", "zod"],
    platform: "node",
    format: "esm",
    target: "node20",
    sourcemap: "inline",
    sourcesContent: false,
    write: false,
  });
  // Renamed into place, since another run may be starting from this file.
  mkdirSync(here("dist"), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, outputFiles.map(({ text }) => text).join(""));
  renameSync(`${file}.${process.pid}`, file);
  return file;
}
