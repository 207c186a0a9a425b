/** @import { ChildProcess } from "node:child_process" */
/** @import { Job, Outcome, Problem, Stated, WrittenSample } from "./sample.js" */
import { fork } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { build, transform } from "esbuild";
import { entryPoints, root } from "../workspace.js";
import { startServer } from "./server.js";

/** @typedef {WrittenSample & { script: string, stated: Stated }} Runnable */

/** Samples spend most of their time waiting for timers, so there are more of these than cores. */
const PROCESSES = 4;

const MANIFEST = JSON.stringify({ type: "module", exports: { ".": "./index.js", "./*": "./*/index.js" } });

/**
 * Bundles each entry point from source into `folder`'s node_modules, where the samples below it look first.
 * @param {string} folder
 */
async function installPackages(folder) {
  /** @param {import("../workspace.js").EntryPoint} entry */
  const install = async ({ specifier, source }) => {
    const target = join(folder, "node_modules", specifier);
    const { outputFiles } = await build({
      entryPoints: [source],
      bundle: true,
      packages: "external",
      format: "esm",
      target: "es2022",
      tsconfig: join(root, "tsconfig.base.json"),
      write: false,
      logLevel: "silent",
    }).catch((error) => ({ outputFiles: [{ text: `throw new Error(${JSON.stringify(error.message)});` }] }));
    mkdirSync(target, { recursive: true });
    writeFileSync(join(target, "index.js"), outputFiles.map(({ text }) => text).join(""));
    writeFileSync(join(target, "package.json"), MANIFEST);
  };
  await Promise.all(entryPoints.map(install));
  // The scope's folder doubles as the root package, which offers the same entry points as `sluice/<name>`.
  const scope = join(folder, "node_modules/@sluice");
  writeFileSync(join(scope, "package.json"), MANIFEST);
  symlinkSync(scope, join(folder, "node_modules/sluice"), "junction");
}

/** @param {WrittenSample} sample */
async function transpile(sample) {
  const extension = extname(sample.path).slice(1);
  const { code } = await transform(sample.code, {
    loader: extension === "cjs" ? "js" : /** @type {import("esbuild").Loader} */ (extension),
    jsx: "automatic",
    target: "node20",
    sourcefile: sample.file,
    sourcemap: "inline",
  });
  const script = sample.path.replace(/\.[jt]sx?$/, ".js");
  writeFileSync(script, code);
  return { ...sample, script };
}

/**
 * Runs the samples that state what they log, and compares.
 * @param {WrittenSample[]} samples
 * @param {string} folder
 * @param {number} timeout
 */
export async function runSamples(samples, folder, timeout) {
  const needed = samples.filter(({ stated, named }) => stated || named);
  const [scripts] = await Promise.all([Promise.all(needed.map(transpile)), installPackages(folder)]);
  const runnable = scripts.flatMap(({ stated, ...sample }) => (stated ? { ...sample, stated } : []));
  const plain = runnable.filter(({ needsDom }) => !needsDom);
  const queues = [runnable.filter(({ needsDom }) => needsDom), ...Array(PROCESSES).fill(plain)];
  /** @type {Problem[]} */
  const problems = [];

  /** @param {Runnable[]} queue */
  const work = async (queue) => {
    let child;
    for (let sample = queue.shift(); sample; sample = queue.shift()) {
      child ??= await startRunner(sample.needsDom);
      const outcome = await runOne(child, sample, timeout);
      const problem = judge(sample, outcome);
      if (problem) problems.push({ sample, ...problem });
      // What a broken sample left running must not be blamed on the next.
      if (outcome.error !== undefined) {
        child.kill("SIGKILL");
        child = undefined;
      }
    }
    child?.kill("SIGKILL");
  };
  await Promise.all(queues.map(work));
  return problems;
}

/**
 * @param {boolean} needsDom
 * @returns {Promise<ChildProcess>}
 */
function startRunner(needsDom) {
  const child = fork(new URL("./runner.js", import.meta.url), needsDom ? ["--dom"] : [], {
    execArgv: ["--enable-source-maps"],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  return new Promise((resolve, reject) => {
    child.once("message", () => resolve(child));
    child.once("exit", () => reject(new Error("The process that runs samples did not start.")));
  });
}

/**
 * @param {ChildProcess} child
 * @param {Runnable} sample
 * @param {number} timeout
 */
async function runOne(child, sample, timeout) {
  const server = /\bdeclare const api\b/.test(sample.code) ? await startServer() : undefined;
  /** @type {Outcome} */
  const outcome = await new Promise((resolve) => {
    const settle = (/** @type {Outcome} */ outcome) => {
      clearTimeout(timer);
      child.off("message", settle).off("exit", exited);
      resolve(outcome);
    };
    const exited = (/** @type {number | null} */ code) =>
      settle({ error: `The sample ended its process with code ${code}.` });
    const timer = setTimeout(settle, timeout, { error: `The sample did not end within ${timeout} ms.` });
    child.on("message", settle).on("exit", exited);
    child.send(
      /** @satisfies {Job} */ ({
        script: sample.script,
        folder: dirname(sample.script),
        api: server?.origin,
      }),
    );
  });
  server?.close();
  return outcome;
}

/**
 * @param {Runnable} sample
 * @param {Outcome} outcome
 */
function judge({ file, line, stated }, { logs, error }) {
  if (error !== undefined) {
    const thrownAt = Number.parseInt(error.split(`${file}:`)[1] ?? "", 10);
    return { line: thrownAt || line, message: error.replace(/\n\s+at .*/g, "") };
  }
  const tidy = (/** @type {string[]} */ items) => {
    const text = items.join(stated.separator);
    return stated.separator === "\n" ? text.replace(/[ \t]+$/gm, "") : text.replace(/\s*\n\s*/g, " ").trim();
  };
  const [expected, actual] = [tidy(stated.items), tidy(logs)];
  if (expected === actual) return undefined;
  const gap = stated.separator === "\n" ? "\n" : " ";
  return {
    line: stated.line,
    message: `The output differs.\nstated:${gap}${expected}\nlogged:${gap}${actual}`,
  };
}
