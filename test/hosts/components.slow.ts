// The Vue and Svelte samples of docs/other-frameworks.md, built by their own compilers and typed into in a browser.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../support/browser";
import { asInWorkspace, projectWith, sample } from "./project";

const PINS = ["vue@3.5.48", "svelte@5.61.1"];

/** Each compiles a component, and has a program that mounts it and sets `unmount`. */
const frameworks = {
  vue: {
    compile(source: string, require: NodeRequire) {
      const { parse, compileScript } = require("vue/compiler-sfc");
      return compileScript(parse(source).descriptor, { id: "search", inlineTemplate: true }).content;
    },
    main: `import { createApp } from "vue";
      const app = createApp(Component);
      app.mount("main");
      window.unmount = () => app.unmount();`,
  },
  svelte: {
    compile: (source: string, require: NodeRequire) => require("svelte/compiler").compile(source, {}).js.code,
    main: `import { mount, unmount } from "svelte";
      const app = mount(Component, { target: document.querySelector("main") });
      window.unmount = () => unmount(app);`,
  },
};

/** A search that fails for "bad", and never answers "slow" but emits its response. */
async function serve() {
  const server = createServer((request, response) => {
    const query = new URL(request.url, "http://127.0.0.1").searchParams.get("q");
    if (query === null) response.setHeader("content-type", "text/html").end("<main></main>");
    else if (query === "slow") server.emit("slow", response);
    else if (query === "bad") response.writeHead(500).end();
    else response.end(JSON.stringify([`${query} Lovelace`, `${query} Yonath`]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server;
}

describeInBrowser("the search box", () => {
  const project = projectWith(...PINS, asInWorkspace("zod"));

  async function bundle(name: keyof typeof frameworks) {
    const { compile, main } = frameworks[name];
    writeFileSync(join(project, "search.ts"), sample("ts file=search.ts"));
    writeFileSync(join(project, "component.ts"), compile(sample(name), createRequire(`${project}/`)));
    const contents = `import Component from "./component";\n${main}`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      write: false,
    });
    return outputFiles[0].text;
  }

  test.each(["vue", "svelte"] as const)(
    "in %s shows results, outlives a failure and cancels on unmounting",
    async (name) => {
      const server = await serve();
      const browser = await launchBrowser();
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      await page.addScriptTag({ content: await bundle(name) });

      const searches = { Ada: ["Ada Lovelace", "Ada Yonath"], bad: [], "A&": ["A& Lovelace", "A& Yonath"] };
      for (const [query, names] of Object.entries(searches)) {
        await page.fill("input", query);
        await expect.poll(() => page.locator("p").allTextContents(), { timeout: 30_000 }).toEqual(names);
      }

      const [[response]] = await Promise.all([once(server, "slow"), page.fill("input", "slow")]);
      await page.evaluate("unmount()");
      await expect.poll(() => response.destroyed, { timeout: 30_000 }).toBe(true);
      expect(errors).toEqual([]);
    },
  );
});
