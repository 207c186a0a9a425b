import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The same program for each library: an array through filter, map and scan into the console. */
export const PROGRAMS = {
  Sluice: `
    import { from } from "@sluice/core";
    import { filter, map, scan } from "@sluice/operators";
    from([1, 2, 3]).pipe(filter((n) => n % 2), map((n) => n + 1), scan(0, (sum, n) => sum + n)).sink(console.log);`,
  RxJS: `
    import { filter, from, map, scan } from "rxjs";
    from([1, 2, 3]).pipe(filter((n) => n % 2), map((n) => n + 1), scan((sum, n) => sum + n, 0)).subscribe(console.log);`,
  Wonka: `
    import { filter, fromArray, map, pipe, scan, subscribe } from "wonka";
    pipe(fromArray([1, 2, 3]), filter((n) => n % 2), map((n) => n + 1), scan((sum, n) => sum + n, 0), subscribe(console.log));`,
};

/**
 * Bundles a program from the built packages, and gives its minified code and gzipped size.
 * @param {string} contents
 * @param {import("esbuild").Plugin[]} plugins
 */
export async function bundle(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins,
    // Without this, the workspace's path mapping would lead to the source.
    tsconfigRaw: {},
  });
  const code = outputFiles.map(({ text }) => text).join("");
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}
