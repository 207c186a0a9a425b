import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * @typedef {object} Program
 * @property {number} limit The size that the project aims for, in gzipped bytes.
 * @property {number} ceiling While it is over its limit: what it must not grow past.
 * @property {{ Sluice: string, RxJS: string, Wonka?: string }} code
 */

/**
 * An array through filter, map and scan into the console.
 * @type {Program}
 */
export const SMALLEST = {
  limit: 3072,
  ceiling: 4300,
  code: {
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
  },
};

/**
 * What an application bundles: typing becomes requests, whose shared results are combined with other state.
 * @type {Program}
 */
export const TYPE_AHEAD = {
  limit: 15_360,
  ceiling: 18_900,
  code: {
    Sluice: `
      import { PassthroughSubject } from "@sluice/core";
      import { combineLatest, debounce, filter, map, removeDuplicates, replaceError, retry, share, switchMap } from "@sluice/operators";
      import { fetchJson } from "@sluice/platform";
      const query = new PassthroughSubject();
      const results = query.pipe(
        debounce(200),
        removeDuplicates(),
        filter((text) => text.length > 1),
        switchMap((text) => fetchJson(api + encodeURIComponent(text)).pipe(retry(2), replaceError([]))),
        map((found) => found.slice(0, 10)),
        share(),
      );
      combineLatest(query, results).sink(console.log);
      query.send("ada");`,
    RxJS: `
      import { catchError, combineLatest, debounceTime, distinctUntilChanged, filter, map, of, retry, share, Subject, switchMap } from "rxjs";
      import { fromFetch } from "rxjs/fetch";
      const selector = (response) => (response.ok ? response.json() : Promise.reject(new Error(response.statusText)));
      const query = new Subject();
      const results = query.pipe(
        debounceTime(200),
        distinctUntilChanged(),
        filter((text) => text.length > 1),
        switchMap((text) => fromFetch(api + encodeURIComponent(text), { selector }).pipe(retry(2), catchError(() => of([])))),
        map((found) => found.slice(0, 10)),
        share(),
      );
      combineLatest([query, results]).subscribe(console.log);
      query.next("ada");`,
  },
};

export const PROGRAMS = { "smallest pipeline": SMALLEST, "type-ahead search": TYPE_AHEAD };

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
