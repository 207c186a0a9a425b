// Builds the command line (`cli`), the server and its page (`web`), or both. It bundles the packages from their
// source, through the paths in the root tsconfig.json, which is quick enough to do on every start.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** @param {string} name */
async function buildProgram(name) {
  const { outputFiles } = await build({
    entryPoints: [here(`src/${name}.ts`)],
    absWorkingDir: here("."),
    tsconfig: here("../../tsconfig.json"),
    bundle: true,
    external: ["ws"],
    platform: "node",
    format: "esm",
    target: "node20",
    write: false,
  });
  const file = here(`dist/${name}.js`);
  const code = outputFiles.map(({ text }) => text).join("");
  if (existsSync(file) && readFileSync(file, "utf8") === code) return;
  // Renamed into place, since another run may be starting from this file.
  mkdirSync(here("dist"), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, code);
  renameSync(`${file}.${process.pid}`, file);
}

async function buildPage() {
  // Whatever the caller's environment says, the page gets React's production build.
  process.env.NODE_ENV = "production";
  const vite = await import("vite");
  await vite.build({
    configFile: false,
    root: here("src/page"),
    logLevel: "warn",
    resolve: {
      alias: [{ find: /^@sluice\/([a-z]+)$/, replacement: here("../../packages/$1/src/index.ts") }],
      dedupe: ["react"],
    },
    // The content security policy allows nothing inline.
    build: {
      outDir: here("dist/page"),
      emptyOutDir: true,
      assetsDir: "",
      assetsInlineLimit: 0,
      modulePreload: false,
    },
  });
}

const target = process.argv[2];
if (target !== "web") await buildProgram("cli");
if (target !== "cli") await Promise.all([buildProgram("web"), buildPage()]);
