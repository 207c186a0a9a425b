import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";

const NATIVE_TSC = fileURLToPath(new URL("scripts/node_modules/typescript-native/bin/tsc", import.meta.url));
const UNBUNDLED = ".turbo/declarations";

/**
 * Type-checks a package against its own tsconfig.json and writes a declaration file per source file. The native
 * compiler does this ten times as fast as tsup would, which is then left only the bundling.
 */
function emitDeclarations(entry: string[]): Record<string, string> {
  rmSync(UNBUNDLED, { recursive: true, force: true });
  mkdirSync(UNBUNDLED, { recursive: true });
  const project = {
    extends: "../../tsconfig.json",
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "../../src",
      outDir: ".",
    },
    files: entry.map((file) => `../../${file}`),
    include: [],
  };
  writeFileSync(join(UNBUNDLED, "tsconfig.json"), JSON.stringify(project));
  const { status } = spawnSync(process.execPath, [NATIVE_TSC, "-p", UNBUNDLED], { stdio: "inherit" });
  if (status !== 0) process.exit(1);
  const names = entry.map((file) => basename(file, ".ts"));
  return Object.fromEntries(names.map((name) => [name, `${UNBUNDLED}/${name}.d.ts`]));
}

/** The sources of the entry points in this package's manifest: `./node` is built from `src/node.ts`. */
function entrySources(): string[] {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys(exports)
    .filter((key) => key !== "./package.json")
    .map((key) => `src/${key.slice(2) || "index"}.ts`);
}

/** How every published package is built: ESM, CommonJS, declarations and source maps. */
export function packageBuild(entry = entrySources()): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^node:/],
    removeNodeProtocol: false,
    dts: { entry: emitDeclarations(entry) },
    sourcemap: true,
    clean: true,
  };
}
