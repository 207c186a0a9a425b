// A smoke test of the tarballs on Bun and Deno, which run the packaging fixtures and the examples as TypeScript.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { rowsIn, upTo } from "../../apps/examples/test/example";
import { root } from "../../scripts/workspace.js";
import { PIPELINE_REPORT, QUEUE_REPORT } from "../packaging/reports";
import { run } from "../packaging/scratch";
import { describeWithNats } from "../support/nats";
import { startNatsServer } from "../support/nats-server.js";
import { asInWorkspace, projectWith } from "./project";

const project = projectWith(
  "bun@1.5.0",
  "deno@2.9.6",
  ...["@nats-io/transport-node", "ws", "zod"].map(asInWorkspace),
);

// Neither is to call home, or to leave a cache behind.
const ENV = [
  "DO_NOT_TRACK=1",
  "BUN_RUNTIME_TRANSPILER_CACHE_PATH=0",
  "DENO_NO_UPDATE_CHECK=1",
  "DENO_DIR=.deno",
];
const COMMANDS = { bun: ["run", "--no-install"], deno: ["run", "--allow-all", "--sloppy-imports"] };

beforeAll(() => {
  cpSync(join(root, "apps/examples/src"), join(project, "examples"), { recursive: true });
  cpSync(join(root, "test/packaging/fixtures"), join(project, "fixtures"), { recursive: true });
});

describe.each(Object.keys(COMMANDS))("%s", (runtime) => {
  const start = (...args: string[]) =>
    run(project, "env", ...ENV, `node_modules/.bin/${runtime}`, ...COMMANDS[runtime], ...args);

  async function report(fixture: string, ...args: string[]) {
    const main = `import { report } from "./fixtures/${fixture}.ts";
      console.log(JSON.stringify(await report(...${JSON.stringify(args)})));`;
    writeFileSync(join(project, "main.js"), main);
    return JSON.parse(await start("main.js"));
  }

  test("runs and explains pipelines", async () => {
    expect(await report("pipeline")).toEqual(PIPELINE_REPORT);
  });

  test("serves the live page", async () => {
    expect(await report("inspector")).toEqual({ status: 200, hasScript: true });
  });

  test("imports over HTTP into a gzipped file", async () => {
    mkdirSync(join(project, runtime));
    await start("examples/import.ts", "--orders=450", "--rate=100000", `--out=${runtime}/orders.gz`);
    expect(rowsIn(join(project, runtime)).map(({ id }) => id)).toEqual(upTo(450));
  });

  test("reads a file", async () => {
    const main = `import { decodeText, lines } from "@sluice/platform";
      import { readFile } from "@sluice/platform/node";
      for await (const line of readFile("menu.txt", { chunkSize: 3 }).pipe(decodeText(), lines())) console.log(line);`;
    writeFileSync(join(project, "menu.txt"), "tea\r\ncafé");
    writeFileSync(join(project, "main.js"), main);
    expect(await start("main.js")).toBe("tea\ncafé\n");
  });

  test("resumes server-sent events", async () => {
    expect(await start("examples/tokens.ts", "--tokens=9", "--rate=1000")).toBe(
      "A sluice is a gate that lets water through ",
    );
  });

  test("relays a feed over WebSockets", async () => {
    const output = await start("examples/prices.ts", "--ticks=2000", "--rate=100000", "--pause=1");
    expect(output).toMatch(/^slow .*#1951 .*#2000 .*#1999$/m);
  });

  describeWithNats("with a broker", () => {
    test("fills a queue and works through it", async () => {
      const server = await startNatsServer();
      onTestFinished(() => server.stop());
      expect(await report("queue", server.address)).toEqual(QUEUE_REPORT);
    });
  });
});
