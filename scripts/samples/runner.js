// A child process that runs samples one after another. A sample has ended when the event loop has nothing left to
// do, which is when Node would exit if the sample were a program.
/** @import { Job, Outcome } from "./sample.js" */
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { format, inspect } from "node:util";

async function installDom() {
  const { JSDOM } = await import("jsdom");
  const { window } = new JSDOM("", { url: "http://localhost/", pretendToBeVisual: true });
  const missing = Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis));
  // jsdom's elements dispatch only its own events.
  for (const name of [...missing, "Event", "CustomEvent"])
    Object.assign(globalThis, { [name]: window[name] });
  const { cleanup } = await import("@testing-library/react");
  return () => {
    cleanup();
    window.localStorage.clear();
    window.document.body.innerHTML = '<div id="root"></div>';
  };
}

const resetDom = process.argv.includes("--dom") ? await installDom() : undefined;
/** @param {Outcome | "ready"} message */
const answer = (message) => process.send?.(message);
/** @param {string} error */
const fail = (error) => answer({ error });
process.on("uncaughtException", (error) => fail(`Uncaught ${inspect(error)}`));

process.on("message", async (/** @type {Job} */ { script, folder, api }) => {
  const core = await import(pathToFileURL(createRequire(script).resolve("@sluice/core")).href);
  const defectHandler = core.setDefectHandler(() => {});
  core.setDefectHandler(defectHandler);
  resetDom?.();
  process.chdir(folder);
  Object.assign(globalThis, { api });
  /** @type {string[]} */
  const logs = [];
  console.log = (...values) => void logs.push(format(...values));
  for (const level of /** @type {const} */ (["warn", "error"])) {
    console[level] = (...values) => void fail(`console.${level}: ${format(...values)}`);
  }

  let evaluated = false;
  process.once("beforeExit", () => {
    process.channel?.ref();
    core.setDefectHandler(defectHandler);
    if (evaluated) answer({ logs });
    else fail("The sample awaits something that never happens.");
  });
  process.channel?.unref();
  await import(pathToFileURL(script).href);
  evaluated = true;
});
answer("ready");
