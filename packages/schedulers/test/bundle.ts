import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Bundles a module with the packages' source, to run in another process or in a browser. */
export async function bundle(contents: string): Promise<string> {
  const root = fileURLToPath(new URL("../../..", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    format: "esm",
    external: ["node:*"],
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}
