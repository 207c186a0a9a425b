import type { Stats } from "node:fs";
import { deferred, fail, type Publisher } from "@sluice/core";
import { handleEvents, mapError, tryMap } from "@sluice/operators";
import { decodeText, lines } from "@sluice/platform";
import { readFile } from "@sluice/platform/node";
import { formatNumber } from "../shared/format";
import { recodeWindows1252 } from "./legacy-text";
import { checkUnchanged, type Entry, reasonOf } from "./walk";

/** Why a file was not read to its end. */
export interface Unreadable {
  binary: boolean;
  reason: string;
}

class BinaryFileError extends Error {
  override readonly name = "BinaryFileError";
}

// The test is made after decoding, since UTF-16 text is full of zero bytes.
function refuseBinary(text: string): string {
  if (text.includes("\0")) throw new BinaryFileError("binary file");
  return text;
}

/**
 * The lines of a text file, read as they are asked for. `onRead` is told the size of each chunk, and the file
 * `output` is refused.
 */
export function readLines(
  file: Entry,
  { onRead, output }: { onRead?: (bytes: number) => void; output?: Stats | undefined } = {},
): Publisher<string, Unreadable> {
  return deferred(() => {
    try {
      const { dev, ino } = checkUnchanged(file);
      if (output?.isFile() && output.dev === dev && output.ino === ino) throw new Error("is also the output");
    } catch (error) {
      return fail({ binary: false, reason: reasonOf(error) });
    }
    return readFile(file.location).pipe(
      handleEvents({ value: (chunk) => onRead?.(chunk.length) }),
      recodeWindows1252(),
      decodeText({ invalid: "replace" }),
      tryMap(refuseBinary, (error) => error as BinaryFileError),
      lines(),
      mapError((error) => ({
        binary: error.name === "BinaryFileError",
        reason:
          error.name === "LineTooLongError"
            ? `line ${error.line} is longer than ${formatNumber(error.maxLength)} characters, so the rest is skipped`
            : reasonOf(error),
      })),
    );
  });
}
