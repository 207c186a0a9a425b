import type { Query } from "../shared/matcher";
import { CommandError, parseOptions, wholeNumber } from "./invocation";

export const HELP = `Usage: npm start -- [options] <text> [folder]

Prints path:line:text for each line that contains the literal text. The folder, which may also be a
file, defaults to the current one. With no text, searches the Sluice checkout for "demand".
Below the folder, binary files, symbolic links, devices, .git and node_modules are skipped.

Options:
  --limit <n>        stop reading after n matching lines
  -i, --ignore-case  match upper and lower case alike
  -h, --help         show this help
  --                 end the options, before a text that starts with a dash

Exit code: 0 if a line matched, 1 if none did, 2 after an error.`;

export interface Arguments {
  help: boolean;
  query: Query;
  /** As the user typed it. */
  folder: string | undefined;
  limit: number;
}

/** Reads the command line. `checkout` is the folder to search when there is no text. */
export function parseArguments(args: string[], checkout: string | undefined): Arguments {
  const { values, positionals } = parseOptions(
    args,
    {
      limit: { type: "string" },
      "ignore-case": { type: "boolean", short: "i" },
      help: { type: "boolean", short: "h" },
    },
    "To search for a text that starts with a dash, put -- before it: npm start -- -- <text>",
  );
  const [text = "demand", folder, extra] = positionals;
  if (extra !== undefined) {
    throw new CommandError(
      `unexpected argument "${extra}". Give one text, in quotes if it has spaces, and one folder.`,
    );
  }
  if (/[\r\n]/.test(text)) throw new CommandError("the text has a line break, so no line can contain it");
  return {
    help: values.help === true,
    query: { text, matchCase: !values["ignore-case"] },
    folder: positionals.length === 0 ? checkout : folder,
    limit: values.limit === undefined ? Infinity : wholeNumber("--limit", values.limit),
  };
}
