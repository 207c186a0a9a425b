import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Bundles a module against the packages' source. For a browser, an import of Node's is an error. */
export async function bundle(contents: string, platform: "browser" | "node"): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: `${root}/tsconfig.json`,
    bundle: true,
    format: "esm",
    platform,
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]?.text ?? "";
}
