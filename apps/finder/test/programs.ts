import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../../..", import.meta.url));

/** Builds a program as `npm start` or `npm run web` does, and returns its file. */
export function buildProgram(name: "cli" | "web"): string {
  execFileSync(process.execPath, ["apps/finder/build.js", name], { cwd: checkout });
  return `${checkout}apps/finder/dist/${name}.js`;
}
