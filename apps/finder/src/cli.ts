import { fstatSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { compactMap, handleEvents, map, prefix } from "@sluice/operators";
import { writeTo } from "@sluice/platform/node";
import { toResult } from "@sluice/traits";
import { HELP, parseArguments } from "./cli/arguments";
import { CommandError, openRoot, runCommand, userFolder } from "./cli/invocation";
import { plainLine, printable, summary, terminalLine } from "./cli/output";
import { search, Tally } from "./search/search";
import { reasonOf } from "./search/walk";

const checkout = fileURLToPath(new URL("../../..", import.meta.url));

// A search keeps almost nothing, yet V8 would grow its heap by tens of megabytes over a long one. V8 complains on
// standard error about a flag that it lacks, so they go only to the versions known to have them.
if (Number.parseInt(process.versions.v8, 10) <= 13) {
  setFlagsFromString("--semi-space-growth-factor=1 --optimize-for-size");
}

await runCommand(async () => {
  const base = userFolder(checkout);
  const { help, query, folder, limit } = parseArguments(
    process.argv.slice(2),
    relative(base, checkout) || undefined,
  );
  if (help) {
    console.log(HELP);
    return 0;
  }

  const { stdout } = process;
  const tally = new Tally();
  let matches = 0;
  let problems = 0;
  const written = await search(openRoot(base, folder), query, tally, { output: fstatSync(stdout.fd) }).pipe(
    compactMap((finding) => {
      if (finding.kind === "match") return finding;
      problems++;
      console.error(printable(`finder: ${finding.path}: ${finding.reason}`));
      return undefined;
    }),
    prefix(limit),
    handleEvents({ value: () => matches++ }),
    map(stdout.isTTY ? terminalLine(query, stdout.hasColors()) : plainLine),
    writeTo(stdout),
    toResult(),
  );

  if (written.kind === "failure") {
    // The reader has seen enough, as `head` does.
    if (written.error.code === "EPIPE") return 0;
    throw new CommandError(`cannot write the results: ${reasonOf(written.error)}`);
  }
  console.error(summary(tally, matches, problems, limit));
  if (problems > 0) return 2;
  return matches > 0 ? 0 : 1;
});
