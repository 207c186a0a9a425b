import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { entryPoints, root, thirdPartyPeers } from "../../scripts/workspace.js";
import { describeWithNats } from "../support/nats";
import { startNatsServer } from "../support/nats-server.js";
import { PIPELINE_REPORT, QUEUE_REPORT } from "./reports";
import { run } from "./scratch";

/** Where this checkout has a third-party package, so that a scratch project need not download it. */
function localCopy(name: string, dependent = root): string {
  const own = join(dependent, "node_modules", name);
  return realpathSync(existsSync(own) ? own : join(root, "node_modules", name));
}

/** The folders of what the packages have as peers. */
export const localPeers = thirdPartyPeers.map(({ name, folder }) => localCopy(name, folder));

const NODE = { module: "nodenext", lib: ["es2022"], types: ["node"] };
const BROWSER = {
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2022", "dom"],
  types: [],
  noEmit: true,
};

/** Compiles a user's files. The installed declarations are checked too, as under `skipLibCheck: false`. */
function compile(project: string, files: string[], settings: object) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: "es2022", ...settings },
    project,
  );
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const program = ts.createProgram(
    files.map((file) => join(project, file)),
    options,
    host,
  );
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project));
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
  program.emit();
  return {
    errors: ts.formatDiagnostics(diagnostics, host),
    cores: own.filter(({ fileName }) => /\/core\/(dist\/)?index\.d\.c?ts$/.test(fileName)).length,
  };
}

/** Tests that every package works in `project`, where they are imported as `<scope>/core` and so on. */
export function testAsConsumer(project: string, scope: "@sluice" | "sluice") {
  let forNode: ReturnType<typeof compile>;

  beforeAll(() => {
    const others = ["@types/react", "@types/node", "@nats-io/transport-node"].map((name) => ({
      name,
      folder: root,
    }));
    for (const { name, folder } of [...thirdPartyPeers, ...others]) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(localCopy(name, folder), link, "junction");
    }
    const copy = (fixture: string, name = fixture) => {
      const text = readFileSync(new URL(`fixtures/${fixture}`, import.meta.url), "utf8");
      writeFileSync(join(project, name), text.replaceAll("@sluice/", `${scope}/`));
      return name;
    };
    writeFileSync(join(project, "words.txt"), "one\ntwo\n");
    copy("pipeline.ts");
    const files = [
      ...["pipeline", "inspector", "queue"].flatMap((name) =>
        ["mts", "cts"].map((extension) => copy(`${name}.ts`, `${name}.${extension}`)),
      ),
      copy("mixed.mts"),
      copy("required.cts"),
    ];
    forNode = compile(project, files, NODE);
  });

  // Without the flag, a `require` that reached an ESM build would go unnoticed.
  const strictRequire = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const node = async (...args: string[]) => JSON.parse(await run(project, "node", ...strictRequire, ...args));
  const report = (file: string, ...args: string[]) =>
    node(
      "-e",
      `import("./${file}").then(({ report }) => report(...${JSON.stringify(args)})).then(JSON.stringify).then(console.log)`,
    );

  test("type-checks under nodenext with only Node's types, with one core per module format", () => {
    expect(forNode).toEqual({ errors: "", cores: 2 });
  });

  test("type-checks under bundler with only the DOM's types, with one core", () => {
    expect(compile(project, ["pipeline.ts"], BROWSER)).toEqual({ errors: "", cores: 1 });
  });

  test.each(["pipeline.mjs", "pipeline.cjs"])("runs and explains pipelines from %s", async (file) => {
    expect(await report(file)).toEqual(PIPELINE_REPORT);
  });

  test.each(["inspector.mjs", "inspector.cjs"])("serves the live page from %s", async (file) => {
    expect(await report(file)).toEqual({ status: 200, hasScript: true });
  });

  describeWithNats("with a broker", () => {
    test.each(["queue.mjs", "queue.cjs"])("fills a queue and works through it from %s", async (file) => {
      const server = await startNatsServer();
      onTestFinished(() => server.stop());
      expect(await report(file, server.address)).toEqual(QUEUE_REPORT);
    });
  });

  test.each(["import", "require"])("every entry point loads with %s", async (load) => {
    const specifiers = JSON.stringify(entryPoints.map(({ path }) => `${scope}/${path}`));
    // One that registers itself may print, and may keep the process alive.
    const main = `Promise.all(${specifiers}.map((name) => ${load}(name))).then(({ length }) => {
      console.log("loaded " + length);
      process.exit();
    })`;
    expect(await run(project, "node", ...strictRequire, "-e", main)).toContain(
      `loaded ${entryPoints.length}`,
    );
  });

  test("runs a pipeline that mixes ESM and CommonJS", async () => {
    const words = ["ONE", "TWO"];
    expect(await node("mixed.mjs")).toEqual({ words: [words, words], twoCores: true });
  });
}
