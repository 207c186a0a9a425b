// Follows docs/nats.md from no server to two workers, with the page's own files and the built packages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../../scripts/workspace.js";
import { describeWithNats } from "../../../test/support/nats";
import { eventually, numbers, useBroker } from "../test/support";

describeWithNats("the manual", () => {
  const broker = useBroker();

  test("has two workers share the orders, and leave on Ctrl+C", async () => {
    const folder = mkdtempSync(join(tmpdir(), "sluice-manual-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const page = readFileSync(join(root, "docs/nats.md"), "utf8");
    for (const [, name, code] of page.matchAll(/^```js file=(\S+)\n(.*?)^```/gms))
      writeFileSync(join(folder, name), code);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    mkdirSync(join(folder, "node_modules"));
    const links = { "@sluice": "packages", "@nats-io": "node_modules/@nats-io", zod: "node_modules/zod" };
    for (const [name, target] of Object.entries(links)) {
      symlinkSync(join(root, target), join(folder, "node_modules", name), "junction");
    }

    const run = (file: string) => {
      const env = { ...process.env, NATS_URL: broker.server.address };
      const child = spawn(process.execPath, [file], {
        cwd: folder,
        env,
        stdio: ["ignore", "pipe", "inherit"],
      });
      onTestFinished(() => void child.kill("SIGKILL"));
      let output = "";
      child.stdout.on("data", (chunk) => (output += chunk));
      return { child, lines: () => output.split("\n").slice(0, -1), exit: once(child, "close") };
    };

    const workers = [run("worker.js"), run("worker.js")];
    await eventually(async () => expect((await broker.consumer({ name: "orders" })).num_waiting).toBe(2));
    const publisher = run("publish.js");
    expect([await publisher.exit, publisher.lines()]).toEqual([[0, null], ["1000 stored"]]);

    for (const worker of workers) await eventually(() => expect(worker.lines()).not.toEqual([]));
    workers[0].child.kill("SIGINT");
    expect(await workers[0].exit).toEqual([0, null]);
    const shipped = () => workers.flatMap(({ lines }) => lines()).sort();
    await eventually(() => expect(shipped().length).toBeGreaterThanOrEqual(1000));
    workers[1].child.kill("SIGINT");
    expect(await workers[1].exit).toEqual([0, null]);
    expect(shipped()).toEqual(
      numbers(1000)
        .map((id) => `shipped ${id}`)
        .sort(),
    );
  });
});
