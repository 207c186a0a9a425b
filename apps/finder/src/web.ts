import { fileURLToPath } from "node:url";
import { CommandError, openRoot, parseOptions, runCommand, userFolder, wholeNumber } from "./cli/invocation";
import { reasonOf } from "./search/walk";
import { loadPage } from "./server/page";
import { startServer } from "./server/server";

const DEFAULT_PORT = "7584";

const HELP = `Usage: npm run web -- [options] [folder]

Serves a page that searches the folder, by default the current one. Only this computer can reach it.

Options:
  --port <n>  the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  -h, --help  show this help`;

const checkout = fileURLToPath(new URL("../../..", import.meta.url));

await runCommand(async () => {
  const { values, positionals } = parseOptions(
    process.argv.slice(2),
    { port: { type: "string", default: DEFAULT_PORT }, help: { type: "boolean", short: "h" } },
    "Write a folder that starts with a dash as ./-name",
  );
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const [folder, extra] = positionals;
  if (extra !== undefined) throw new CommandError(`unexpected argument "${extra}". Give one folder.`);
  const port = wholeNumber("--port", values.port, 65_535);
  const root = openRoot(userFolder(checkout), folder);
  if (root.kind !== "folder") throw new CommandError(`${folder}: not a folder`);

  const page = loadPage(fileURLToPath(new URL("page", import.meta.url)));
  const { url } = await startServer({ folder: root.location, page, port }).catch((error) => {
    throw new CommandError(
      `cannot listen on port ${port}: ${reasonOf(error)}. Choose another: npm run web -- --port <n>`,
    );
  });
  console.log(`Searching ${root.location} at ${url}\nPress Ctrl+C to stop.`);
  return 0;
});
