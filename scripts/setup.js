// Makes a checkout ready with nothing but Node and npm: installs with the pinned pnpm when the lockfile has
// changed and, for each `--build <package>`, builds that package and what it needs. Standard output is left to
// the program that runs next.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const root = fileURLToPath(new URL("..", import.meta.url));
/** @param {string} file */
const read = (file) => readFileSync(join(root, file), "utf8");

/** @param {string} command */
function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: "1",
    },
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSet-up failed: ${command}`);
  process.exit(status ?? 1);
}

const stamp = "node_modules/.installed-lockfile";
const lockfile = createHash("sha256").update(read("pnpm-lock.yaml")).digest("hex");
if (!existsSync(join(root, stamp)) || read(stamp) !== lockfile) {
  console.error("Installing dependencies…");
  const pnpm = JSON.parse(read("package.json")).packageManager;
  run(`npx --yes ${pnpm} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`);
  writeFileSync(join(root, stamp), lockfile);
}

const { build } = parseArgs({ options: { build: { type: "string", multiple: true } } }).values;
if (build) run(`turbo run build ${build.map((name) => `"--filter=${name}"`).join(" ")}`);
