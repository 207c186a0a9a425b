import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { entryPoints, projectFiles } from "../../../scripts/workspace.js";
import { typeTests } from "../../traits/type-tests";
import { compile, compilers, fixture, generate, root } from "./compilers.js";

const MISTAKES = `import { fail, fromNullable, range } from "@sluice/core";
import { fireAndForget, sinkSingle } from "@sluice/traits";
range(0, 3).pipe(sinkSingle(console.log));
fromNullable(1).pipe(sinkSingle(console.log));
fail("offline").pipe(fireAndForget());
`;

const HOOK_MISTAKES = `import { CurrentValueSubject, fail } from "@sluice/core";
import { ActivityTracker } from "@sluice/operators";
import { useBinding, useOnReceive, usePublisher } from "@sluice/react";
usePublisher(fail("offline"), 0);
usePublisher(new CurrentValueSubject<number, Error>(0));
useOnReceive(fail("offline"), () => {});
useBinding(new CurrentValueSubject<number, Error>(0));
useBinding(new ActivityTracker().count);
`;

const SINK_MISTAKES = `import { fail, just } from "@sluice/core";
fail("offline").sink(console.log);
fail("offline").sink({ value: console.log });
fail("offline").assign({ value: 0 });
just(1).assign(Object.freeze({ value: 0 as number }));
`;

const FLATTENERS = ["flatMap", "concatMap", "switchMap", "exhaustMap", "expand", "catchError", "tryCatch"];
const WRONG_INNERS = ["async () => 1", "() => [1]"].flatMap((callback) => [
  ...FLATTENERS.map((name) => `op.${name}(${callback});`),
  `op.groupBy(String, ${callback});`,
]);

const slashed = (path: string) => path.replaceAll("\\", "/");

beforeAll(() => {
  const unbuilt = entryPoints.filter(({ folder, stem }) => !existsSync(join(folder, "dist", `${stem}.d.ts`)));
  if (unbuilt.length > 0)
    throw new Error(`${unbuilt[0].specifier} is not built. Run \`npm run build\` first.`);
  generate("generated/shapes.ts", typeTests());
  generate("generated/mistakes.ts", MISTAKES);
  generate("generated/hook-mistakes.ts", HOOK_MISTAKES);
  generate("generated/sink-mistakes.ts", SINK_MISTAKES);
  generate("generated/inners.ts", ['import * as op from "@sluice/operators";', ...WRONG_INNERS].join("\n"));
});

describe.each(compilers.map((compiler) => [compiler.version, compiler]))("TypeScript %s", (_, compiler) => {
  let files: string[];
  let all: string[];
  const errorsIn = (name: string) =>
    all.filter((error) => error.startsWith(`test/typecheck/dist/generated/${name}.ts`));

  beforeAll(async () => {
    // An error runs on over indented lines.
    const entries = (await compile(compiler, fixture, "--listFiles")).trim().split(/\n(?! )/);
    all = entries.filter((entry) => entry.includes("error TS"));
    files = entries.filter((entry) => !all.includes(entry));
  }, 180_000);

  test("the type tests and the scenarios compile", () => {
    const meant = ["mistakes", "hook-mistakes", "sink-mistakes", "inners"].flatMap(errorsIn);
    expect(all.filter((error) => !meant.includes(error)).join("\n")).toBe("");
  });

  test("every one of them is in the program, and no package's source is", () => {
    const wanted = projectFiles()
      .map(slashed)
      .filter((file) => /\.test-d\.ts$|\/test\/scenarios\/.*\.tsx?$/.test(file));
    expect(files).toEqual(expect.arrayContaining(wanted));
    const own = files.filter((file) => file.startsWith(slashed(join(root, "packages"))));
    expect(own.filter((file) => /\/packages\/\w+\/src\/.*(?<!\.test-d)\.ts$/.test(file))).toEqual([]);
  });

  test("what a hook cannot take is explained in a sentence", () => {
    expect(errorsIn("hook-mistakes").map((error) => error.split("\n").at(-1))).toEqual([
      ...Array(4).fill(expect.stringContaining("the hook has no failure handler. Add replaceError()")),
      expect.stringContaining("This value is read-only"),
    ]);
  });

  test("and so is what sink and assign cannot take", () => {
    expect(errorsIn("sink-mistakes")).toEqual([
      ...Array(2).fill(expect.stringContaining("Pass sink a failure handler")),
      expect.stringContaining("assign has no failure handler. Add replaceError()"),
      expect.stringContaining("read-only"),
    ]);
  });

  test("a promise or an array in place of a publisher is answered with the mend", () => {
    expect(errorsIn("inners")).toEqual(
      WRONG_INNERS.map(() => expect.stringContaining("Return a publisher: use fromPromise")),
    );
  });

  test("a missing trait is explained in a sentence, as the manual shows", () => {
    const lastLines = errorsIn("mistakes").map((error) => error.split("\n").at(-1).trim());
    expect(lastLines).toEqual([
      expect.stringContaining(
        "This stream may emit many values. Add first(), last(), collect() or assertSingle()",
      ),
      expect.stringContaining("This stream may be empty. Add replaceEmpty(), replaceEmptyWithError() or"),
      expect.stringContaining(
        "This stream can fail. Handle the failure before this step, or use fireAndForgetI",
      ),
    ]);
    const manual = readFileSync(join(root, "docs/traits.md"), "utf8");
    expect(manual.replace(/\s+/g, " ")).toContain(lastLines[0]);
  });
});
