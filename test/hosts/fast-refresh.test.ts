import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

// The runtime has to be in place before React DOM loads, so this runs in a page of its own.
const PAGE = `
  const refresh = require("react-refresh/runtime");
  refresh.injectIntoGlobalHook(window);
  const { createElement } = require("react");
  const { flushSync } = require("react-dom");
  const { createRoot } = require("react-dom/client");
  const { PassthroughSubject } = require("@sluice/core");
  const { map } = require("@sluice/operators");
  const { useOnReceive, usePublisher } = require("@sluice/react");

  const subject = new PassthroughSubject();
  const container = document.createElement("div");
  const heard = [];
  function edit(factor) {
    function View() {
      useOnReceive(subject.pipe(map((n) => n * factor)), (n) => heard.push(n));
      return usePublisher(subject.pipe(map((n) => n * factor)), 0);
    }
    refresh.register(View, "View");
    return View;
  }

  flushSync(() => createRoot(container).render(createElement(edit(1))));
  subject.send(1);
  edit(10);
  refresh.performReactRefresh();
  flushSync(() => subject.send(2));
  window.outcome = JSON.stringify([heard, container.textContent]);
`;

test.each([
  ["19", root],
  ["18", `${root}test/react-18/`],
])("on React %s, a pipeline that is edited under Fast Refresh is followed", async (_, home) => {
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    alias: { react: `${home}node_modules/react`, "react-dom": `${home}node_modules/react-dom` },
    bundle: true,
    write: false,
  });
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  window.console.warn = () => {};
  window.eval(outputFiles[0].text);
  expect(JSON.parse(window.outcome)).toEqual([[1, 20], "20"]);
  window.close();
});
