import { Buffer } from "node:buffer";
import { closeSync, open, type PathLike, read } from "node:fs";
import {
  checkOptions,
  finished,
  named,
  Producer,
  type Publisher,
  produce,
  refuse,
  runCleanup,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { messageOf } from "../message-of";
import { codeOf } from "./system-error";

/** The options of {@link readFile}. */
export interface ReadFileOptions {
  /** The most bytes in one chunk, up to 1 GiB. The default is 65,536. */
  chunkSize?: number | undefined;
}

/**
 * The failure of a file that cannot be opened or read. Node's own error is its `cause`.
 *
 * @example
 * ```ts
 * readFile("missing.txt").sink({ failure: (error) => console.log(error.code, error.path) });
 * // logs: ENOENT missing.txt
 * ```
 */
export class FileError extends Error {
  override readonly name = "FileError";
  /** Such as `"ENOENT"`, `"EACCES"` or `"EISDIR"`. */
  readonly code: string | undefined;

  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    // Node's message ends with the system call and, for some calls, the path.
    super(`Cannot read ${path}: ${messageOf(cause).replace(/, (open '.*'|read)$/s, "")}`, { cause });
    this.code = codeOf(cause);
  }
}

class ReadFile extends Producer<Buffer, FileError> {
  private descriptor: number | undefined = undefined;
  /** Whether a system call is under way. The file cannot be closed until it returns. */
  private busy = false;
  private spare: Buffer | undefined = undefined;

  constructor(
    downstream: Subscriber<Buffer, FileError>,
    private readonly path: PathLike,
    private readonly chunkSize: number,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (this.busy) return;
    this.busy = true;
    if (this.descriptor === undefined) this.open();
    else this.read(this.descriptor);
  }

  protected override release(): void {
    const descriptor = this.descriptor;
    if (this.busy || descriptor === undefined) return;
    this.descriptor = this.spare = undefined;
    // At once, so that the next file of a `concatMap` is never opened first.
    runCleanup(() => closeSync(descriptor));
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.busy ? "a read of its file" : undefined };
  }

  private open(): void {
    try {
      open(this.path, "r", (error, descriptor) => {
        if (!error) this.descriptor = descriptor;
        if (this.returned(error)) this.outlet.wake();
      });
    } catch (error) {
      // A path with a NUL in it, or a URL that is not a file's.
      this.returned(error);
    }
  }

  private read(descriptor: number): void {
    const buffer = this.spare ?? Buffer.allocUnsafeSlow(this.chunkSize);
    read(descriptor, buffer, 0, buffer.length, null, (error, count) => {
      if (!this.returned(error)) return;
      // A short chunk is copied out, so that keeping it does not keep a whole buffer.
      this.spare = count < buffer.length ? buffer : undefined;
      if (count === 0) this.outlet.complete(finished);
      else this.outlet.send(this.spare ? Buffer.from(buffer.subarray(0, count)) : buffer);
      this.outlet.wake();
    });
  }

  /** Notes the end of a system call, and tells whether to go on. */
  private returned(error: unknown): boolean {
    this.busy = false;
    if (this.outlet.ended) this.release();
    else if (error) this.outlet.complete({ kind: "failure", error: new FileError(String(this.path), error) });
    return !this.outlet.ended;
  }
}

/**
 * Reads a file, one chunk for each value asked for and never ahead. Each subscriber opens it at its first demand,
 * and it is closed when the stream ends by any route.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 *
 * writeFileSync("notes.txt", "one\ntwo\n");
 * readFile("notes.txt").pipe(decodeText(), lines()).sink({ value: console.log, failure: console.error });
 * // logs: one, two
 * ```
 */
export function readFile(path: PathLike, options?: ReadFileOptions): Publisher<Buffer, FileError> {
  if (typeof path !== "string" && !ArrayBuffer.isView(path) && typeof path?.href !== "string") {
    refuse("readFile", "path", "a string, a Buffer or a URL", path);
  }
  checkOptions("readFile", options);
  const { chunkSize = 65_536 } = options ?? {};
  if (!(Number.isInteger(chunkSize) && chunkSize >= 1 && chunkSize <= 2 ** 30)) {
    refuse("readFile", "chunkSize", "a whole number from 1 to 1073741824", chunkSize, RangeError);
  }
  return named(
    "readFile",
    produce((downstream) => new ReadFile(downstream, path, chunkSize)),
  );
}
