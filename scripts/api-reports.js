// Writes a report of each entry point's public API, from the built declarations, to its package's api/ folder.
/** @import { EntryPoint } from "./workspace.js" */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { entryPoints, root } from "./workspace.js";

/** @param {EntryPoint} entry */
const declarations = ({ folder, stem }) => join(folder, "dist", `${stem}.d.ts`);

/**
 * @param {EntryPoint} entry
 * @param {string} reportFolder
 */
function configure(entry, reportFolder) {
  const ignore = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = {
    module: "esnext",
    moduleResolution: "bundler",
    target: "esnext",
    types: ["node"],
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.folder, "package.json"),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations(entry),
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations(entry)] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder,
        reportTempFolder: reportFolder,
        // Types that an export mentions are part of the API, whether or not they are exported.
        includeForgottenExports: true,
      },
      newlineKind: "lf",
      // The compiler and TypeDoc check what these would.
      messages: {
        compilerMessageReporting: ignore,
        extractorMessageReporting: ignore,
        tsdocMessageReporting: ignore,
      },
    },
  });
}

/** For each entry point, where its report is kept and what it should say. */
export function apiReports() {
  const scratch = mkdtempSync(join(tmpdir(), "sluice-api-"));
  try {
    const compilerState = CompilerState.create(
      configure(/** @type {EntryPoint} */ (entryPoints[0]), scratch),
      {
        additionalEntryPoints: entryPoints.map(declarations),
      },
    );
    return entryPoints.map((entry) => {
      /** @param {import("@microsoft/api-extractor").ExtractorMessage} message */
      const messageCallback = (message) => {
        message.handled = message.logLevel !== "error";
      };
      const { succeeded } = Extractor.invoke(configure(entry, scratch), {
        compilerState,
        localBuild: true,
        messageCallback,
      });
      if (!succeeded) throw new Error(`API Extractor could not read ${entry.specifier}.`);
      const text = readFileSync(join(scratch, "report.api.md"), "utf8").replace(
        /"@sluice\/\w+"/,
        `"${entry.specifier}"`,
      );
      return { file: join(entry.folder, "api", `${entry.stem}.api.md`), text };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { file, text } of apiReports()) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
