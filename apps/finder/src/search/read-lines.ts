import type { Stats } from "node:fs";
import { deferred, fail, type Publisher } from "@sluice/core";
import { handleEvents, map, mapError, tryMap } from "@sluice/operators";
import { decodeText, lines } from "@sluice/platform";
import { readFile } from "@sluice/platform/node";
import { recodeWindows1252 } from "./legacy-text";
import { checkUnchanged, type Entry, reasonOf } from "./walk";

/** The longest line that is searched, in characters. */
export const MAX_LINE_LENGTH = 16_777_216;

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

/** Makes a function that takes each chunk of a text, and drops what lies past `length` in a line that spans chunks. */
function lineCutter(length: number): (chunk: string) => string {
  let room = length;
  return (chunk) => {
    const end = chunk.search(/[\r\n]|$/);
    const kept = end <= room ? chunk : chunk.slice(0, room) + chunk.slice(end);
    let lastLine = chunk.length;
    if (end < lastLine) {
      while (!"\r\n".includes(chunk.charAt(lastLine - 1))) lastLine--;
      room = length - (chunk.length - lastLine);
    } else room -= kept.length;
    return kept;
  };
}

/**
 * The lines of a text file, read as they are asked for. One that is too long is cut to one character more than
 * `MAX_LINE_LENGTH`. `onRead` is told the size of each chunk, and the file `output` is refused.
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
      map(lineCutter(MAX_LINE_LENGTH + 1)),
      lines({ maxLength: MAX_LINE_LENGTH + 1 }),
      mapError((error) => ({ binary: error.name === "BinaryFileError", reason: reasonOf(error) })),
    );
  });
}
