// npm cannot install a folder of a git repository, so the root package offers every package as `sluice/<name>`.
// This copies their builds to dist/ and points their imports of one another at the copies, so all share one core.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { entryPoints, packages, root } from "./workspace.js";

// npm runs `prepare` after an install in this checkout too. INIT_CWD is the folder in which the user ran it.
const { INIT_CWD = root, npm_config_user_agent: client = "" } = process.env;
const isDependency = client.startsWith("npm/") && !(resolve(INIT_CWD) + sep).startsWith(root);
if (process.argv.includes("--only-as-dependency") && !isDependency) process.exit();

const SPECIFIER = /(?<=(?:from |import ?\(?|require\()["'])@sluice\/[a-z/]+(?=["'])/g;

/**
 * @param {string} text
 * @param {"js" | "cjs"} extension
 */
function relink(text, extension) {
  /** @param {string} specifier */
  const toCopy = (specifier) => {
    const entry = entryPoints.find((entry) => entry.specifier === specifier);
    if (!entry) throw new Error(`A build imports ${specifier}, which no package exports.`);
    return `../${entry.path.split("/")[0]}/${entry.stem}.${extension}`;
  };
  const isComment = (/** @type {string} */ line) => /^\s*(\*|\/[/*])/.test(line);
  return text.replace(/.+/g, (line) => (isComment(line) ? line : line.replace(SPECIFIER, toCopy)));
}

const builds = packages.flatMap(({ manifest }) => ["--build", manifest.name]);
execFileSync(process.execPath, [join(root, "scripts/setup.js"), ...builds], { stdio: "inherit" });

rmSync(join(root, "dist"), { recursive: true, force: true });
for (const { name, folder } of packages) {
  mkdirSync(join(root, "dist", name), { recursive: true });
  for (const file of readdirSync(join(folder, "dist"))) {
    const text = readFileSync(join(folder, "dist", file), "utf8");
    const copy = file.endsWith(".map") ? text : relink(text, /\.c[jt]s$/.test(file) ? "cjs" : "js");
    writeFileSync(join(root, "dist", name, file), copy);
  }
}
