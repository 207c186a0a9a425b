import { expect, test } from "vitest";
import { framesOf } from "./frames";
import { userFrame } from "./user-frame";

const v8 = (...frames: string[]) => `Error\n${frames.map((frame) => `    at ${frame}`).join("\n")}`;
const below = (root: string, ...rest: string[]) =>
  v8(
    `Object.locate (${root}inspect/dist/index.js:1:1)`,
    `locate (${root}core/dist/index.js:2:2)`,
    `map (${root}operators/dist/index.js:3:3)`,
    ...rest,
  );
const windows = (stack: string) => stack.replaceAll("/", "\\");

test.each([
  [
    "CommonJS",
    below("/app/node_modules/@sluice/", "Object.<anonymous> (/app/main.cjs:7:3)"),
    "/app/main.cjs:7:3",
  ],
  [
    "a file URL",
    below(
      "file:///app/node_modules/@sluice/",
      "Array.map (<anonymous>)",
      "async file:///my%20app/%C3%A9.js:7:3",
    ),
    "/my app/é.js:7:3",
  ],
  [
    "brackets in a path",
    below("/a/node_modules/@sluice/", "run (/a/app/(shop) x/page.js:7:3)"),
    "/a/app/(shop) x/page.js:7:3",
  ],
  [
    "brackets and no name",
    below("/a/node_modules/@sluice/", "/a/copy (2)/page.js:7:3"),
    "/a/copy (2)/page.js:7:3",
  ],
  [
    "a Windows path",
    windows(below("C:/a/node_modules/@sluice/", "run (C:/Program Files (x86)/a.js:7:3)")),
    "C:\\Program Files (x86)\\a.js:7:3",
  ],
  [
    "a Windows URL",
    below("file:///C:/a/node_modules/@sluice/", "file:///C:/a/main.js:7:3"),
    "C:\\a\\main.js:7:3",
  ],
  [
    "a network share",
    below("file://nas/a/node_modules/@sluice/", "file://nas/a/main.js:7:3"),
    "\\\\nas\\a\\main.js:7:3",
  ],
  [
    "a linked checkout",
    below("/sluice/packages/", "/app/packages/core/src/mine.ts:7:3"),
    "/app/packages/core/src/mine.ts:7:3",
  ],
  [
    "no frame of the user's",
    below(
      "/a/node_modules/@sluice/",
      "commit (/a/node_modules/react-dom/x.js:1:1)",
      "node:internal/timers:5:5",
    ),
    undefined,
  ],
  [
    "Firefox and Safari, under Vite",
    `${["locate@", "locate@", "map@", "@"]
      .map((name) => `${name}http://localhost:5173/node_modules/.vite/deps/@sluice_core.js?v=1:1:1\n`)
      .join("")}App/<@http://localhost:5173/src/App.tsx?t=17:7:3`,
    "http://localhost:5173/src/App.tsx:7:3",
  ],
  [
    "a bundle",
    v8(
      ...["locate", "Object.locate", "operator", "map2", "main"].map(
        (name, line) => `${name} (http://localhost/app.js:${line}:1)`,
      ),
    ),
    "http://localhost/app.js:4:1",
  ],
  [
    "a minified bundle",
    v8(...["a", "Object.locate", "b", "c"].map((name) => `${name} (http://localhost/app.js:1:1)`)),
    undefined,
  ],
])("%s", (_, stack, site) => {
  const frame = userFrame(framesOf(stack), "map");
  expect(frame && `${frame.file}:${frame.position}`).toBe(site);
});
