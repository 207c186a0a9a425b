// What docs/other-frameworks.md says of Jest, in Jest itself with no configuration.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages } from "../../scripts/workspace.js";
import { run } from "../packaging/scratch";
import { projectWith, sample } from "./project";

const project = projectWith("jest@30.5.2", "jest-environment-jsdom@30.5.2");

const OTHERS = `
  test.each(${JSON.stringify(packages.map(({ name }) => `@sluice/${name}`))})("%s loads, unless it needs what jsdom lacks", (name) => {
    const load = () => Object.keys(require(name));
    if (name === "@sluice/nats" && typeof document !== "undefined") expect(load).toThrow("TextEncoder");
    else expect(load()).not.toEqual([]);
  });

  test("marbles pass and fail", () => {
    const { marbles } = require("@sluice/testing");
    const compare = (output) => marbles(({ cold, expectMarbles }) => expectMarbles(cold("-a|"), { output }));
    compare("-a|");
    expect(() => compare("a-|")).toThrow("The diagrams differ");
  });

  test("HTTP and text work, unless in jsdom", async () => {
    if (typeof document !== "undefined") {
      return expect([typeof fetch, typeof TextDecoder]).toEqual(["undefined", "undefined"]);
    }
    const { decodeText, fetchJson, fetchStream, lines } = require("@sluice/platform");
    const { toPromise } = require("@sluice/traits");
    const server = require("node:http").createServer((_, response) => response.end("[1]"));
    await require("node:events").once(server.listen(0, "127.0.0.1").unref(), "listening");
    const url = "http://127.0.0.1:" + server.address().port;
    expect(await fetchJson(url).pipe(toPromise())).toEqual([1]);
    const found = [];
    for await (const line of fetchStream(url).pipe(decodeText(), lines())) found.push(line);
    expect(found).toEqual(["[1]"]);
    server.close().closeAllConnections();
  });`;

test.each(["node", "jsdom"])("the sample and the packages in the %s environment", async (name) => {
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(join(project, "sample.test.js"), sample("node"));
  writeFileSync(join(project, "others.test.js"), OTHERS);
  const flags = ["--json", "--runInBand", `--env=${name}`, `--cacheDirectory=${join(project, "cache")}`];
  const report = JSON.parse(await run(project, join(project, "node_modules/.bin/jest"), ...flags));
  expect(report).toMatchObject({ success: true, numPassedTests: packages.length + 3 });
});
