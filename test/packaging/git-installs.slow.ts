// Installs the checkout's last commit by each route in docs/installing.md, with that page's own commands.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { startExample } from "../../apps/examples/test/example";
import { packages, root } from "../../scripts/workspace.js";
import { describeWithNats } from "../support/nats";
import { localPeers, testAsConsumer } from "./consumer";
import { run, scratchProject } from "./scratch";

const checkout = resolve(root);
const page = readFileSync(join(root, "docs/installing.md"), "utf8");
const tarballs = scratchProject();

/** Runs the page's shell block that contains `words`. */
async function follow(words: string, folder: string): Promise<void> {
  const blocks = [...page.matchAll(/^```sh\n(.*?)^```/gms)].map((match) => match[1]);
  const commands = blocks.find((block) => block.includes(words));
  const local = commands.replaceAll("/path/to/sluice", checkout).replaceAll("/path/to/tarballs", tarballs);
  await run(folder, "bash", "-ec", local);
}

function squares(project: string): Promise<string> {
  const main = `import { range } from "@sluice/core";
    import { delay, map } from "@sluice/operators";
    range(1, 4).pipe(delay(1), map((n) => String(n * n))).sink(console.log);`;
  return run(project, "node", "--input-type=module", "-e", main);
}

describe("npm, with the root package", () => {
  const project = scratchProject();
  beforeAll(() => follow("npm install git+", project));
  testAsConsumer(project, "sluice");

  test("runs the README's first sample as pasted, after its first command", async () => {
    const readme = readFileSync(join(root, "README.md"), "utf8");
    const [command, sample] = [...readme.matchAll(/^```\w+\n(.*?)^```/gms)].map((match) => match[1]);
    expect(command).toBe(page.match(/^npm install git\+.*\n/m)?.[0]);
    writeFileSync(join(project, "main.mjs"), sample);
    expect(await run(project, "node", "main.mjs")).toBe("user 1\nuser 2\nuser 3\n");
  });
});

describe("pnpm, with folders of the repository", () => {
  const [alone, some] = [scratchProject(), scratchProject()];

  test("installs core alone", async () => {
    await follow("--allow-build", alone);
    const main = 'import("@sluice/core").then(({ just }) => just("hello").sink(console.log))';
    expect(await run(alone, "node", "-e", main)).toBe("hello\n");
  });

  test("installs operators, which depends on schedulers", async () => {
    await follow("overrides:", some);
    expect(await squares(some)).toBe("1\n4\n9\n");
  });

  describe("every package", () => {
    const project = scratchProject();
    beforeAll(async () => {
      const commit = (await run(root, "git", "rev-parse", "HEAD")).trim();
      const source = (name: string) => `git+file://${checkout}#${commit}&path:packages/${name}`;
      const names: string[] = packages.map(({ name }) => name);
      const settings = {
        onlyBuiltDependencies: names.map((name) => `@sluice/${name}@${source(name)}`),
        overrides: Object.fromEntries(names.map((name) => [`@sluice/${name}`, source(name)])),
      };
      writeFileSync(join(project, "pnpm-workspace.yaml"), JSON.stringify(settings));
      await run(project, "pnpm", "add", ...localPeers, ...names.map(source));
    });
    testAsConsumer(project, "@sluice");
  });
});

describe("a clone", () => {
  const [folder, project] = [scratchProject(), scratchProject()];
  const clone = join(folder, "clone");
  beforeAll(async () => void (await run(folder, "git", "clone", checkout, clone)));

  test("is not built by an ordinary install", async () => {
    await run(clone, "pnpm", "install", "--frozen-lockfile");
    await run(clone, "npm", "run", "prepare");
    const made = ["node_modules", "dist", "packages/core/dist"].filter((path) =>
      existsSync(join(clone, path)),
    );
    expect(made).toEqual(["node_modules"]);
  });

  test("makes tarballs that install", async () => {
    await follow("npm run tarballs", clone);
    await follow(".tgz", project);
    expect(await squares(project)).toBe("1\n4\n9\n");
  });
});

describe("the examples, in a clone with nothing installed or built", () => {
  const folder = scratchProject();
  const clone = join(folder, "clone");
  const start = (name: string) => startExample(name, { checkout: clone });
  beforeAll(async () => void (await run(folder, "git", "clone", checkout, clone)));

  async function expectToPrint(name: string, words: string) {
    expect(await start(name).ended).toMatchObject({ code: 0, stdout: expect.stringContaining(words) });
  }

  test("import", () => expectToPrint("import", "Wrote 2000 of 2000 orders"));
  test("tokens", () => expectToPrint("tokens", "Nothing floods, and nothing is lost."));
  test("prices", () => expectToPrint("prices", "Of 10000 ticks"));
  describeWithNats("with a broker", () => {
    test("workers", () => expectToPrint("workers", "Published 10000 orders, and stored 10000"));
  });

  test("inspect", async () => {
    const example = start("inspect");
    const [url] = await example.printed(/http:\S+/);
    expect((await fetch(url)).status).toBe(200);
    await example.printed(/Reason: mapAsync/);
  });
});
