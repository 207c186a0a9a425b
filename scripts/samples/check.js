import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "../workspace.js";
import { compileSamples, impliedImports } from "./compile.js";
import { extractSamples, holdsSamples } from "./extract.js";
import { runSamples } from "./run.js";

/**
 * Compiles every sample in `files` against the packages' source, and runs those that state what they log.
 * Each problem starts with `file:line:`.
 * @param {string[]} files
 */
export async function checkSamples(files, { timeout = 15_000 } = {}) {
  // Inside the checkout, so that samples can import React, RxJS and the other development dependencies.
  const cache = join(root, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "samples-"));
  try {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const samples = files.filter(holdsSamples).flatMap((file, index) =>
      extractSamples(file).map((sample) => {
        const code = sample.inComment ? sample.code + impliedImports(sample) : sample.code;
        const path = join(folder, String(index), sample.name);
        mkdirSync(join(path, ".."), { recursive: true });
        writeFileSync(path, code, { flag: "wx" });
        return { ...sample, code, path };
      }),
    );

    const errors = compileSamples(samples);
    const sound = samples.filter((sample) => !errors.some((error) => error.sample === sample));
    const problems = [...errors, ...(await runSamples(sound, folder, timeout))]
      .sort((a, b) => a.sample.file.localeCompare(b.sample.file) || a.line - b.line)
      .map(({ sample, line, message }) => `${relative(root, sample.file)}:${line}: ${message}`);
    return { compiled: samples.length, run: sound.filter(({ stated }) => stated).length, problems };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
