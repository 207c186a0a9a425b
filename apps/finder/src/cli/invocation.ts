// What the two commands share: where they were run, how they read options, and how they say that they cannot start.
import { isAbsolute, resolve } from "node:path";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { type Entry, reasonOf, rootAt } from "../search/walk";

/** Why a command cannot do its job. The message is all that the user sees. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** Where the user is. npm moves to the checkout to run a script, and leaves the user's folder in `INIT_CWD`. */
export function userFolder(checkout: string): string {
  const here = process.cwd();
  return (here === resolve(checkout) && process.env.INIT_CWD) || here;
}

/** Parses options, and words a mistake in them. `dashHint` says how to pass an argument that starts with a dash. */
export function parseOptions<const Options extends NonNullable<ParseArgsConfig["options"]>>(
  args: string[],
  options: Options,
  dashHint: string,
) {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option" && !Object.hasOwn(options, token.name)) {
      throw new CommandError(`unknown option ${args[token.index]}. ${dashHint}`);
    }
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new CommandError((error as Error).message.replace(/\n.*/s, ""));
  }
}

/** Reads an option's value as a whole number from 0 to `max`. */
export function wholeNumber(option: string, value: string, max = Infinity): number {
  if (/^\d+$/.test(value) && Number(value) <= max) return Number(value);
  const range = max === Infinity ? "from 0 up" : `from 0 to ${max}`;
  throw new CommandError(`${option} must be a whole number ${range}, got "${value}"`);
}

/** Finds the file or folder that the user typed as `path`; without one, `base` itself. */
export function openRoot(base: string, path: string | undefined): Entry {
  if (path === "") throw new CommandError("the folder's name is empty");
  try {
    // Joined as text: `resolve` would drop `link/..` without following the link.
    return rootAt(path && isAbsolute(path) ? path : `${base}/${path ?? ""}`, path ?? "");
  } catch (error) {
    throw new CommandError(`${path ?? base}: ${reasonOf(error)}`);
  }
}

/** Runs a command. A `CommandError` is printed as one line, and gives the exit code 2. */
export async function runCommand(command: () => Promise<number>): Promise<void> {
  // A closed standard error leaves nowhere to complain.
  process.stderr.on("error", () => {});
  try {
    process.exitCode = await command();
  } catch (error) {
    console.error(error instanceof CommandError ? `finder: ${error.message}` : error);
    process.exitCode = 2;
  }
}
