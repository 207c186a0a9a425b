const ignore = () => {};

/** Whether it is a web stream, each of whose iterators is new although the stream cannot start again. */
export function isWebStream(values: object): values is ReadableStream {
  return typeof (values as Partial<ReadableStream>).getReader === "function";
}

/** A Node stream that fails with no listener ends the process. Its iterator gives the error later all the same. */
export function lookAfter(values: object): void {
  const stream = values as { on?(event: string, listener: () => void): unknown; readable?: unknown };
  if (typeof stream.on === "function" && typeof stream.readable === "boolean") stream.on("error", ignore);
}

function isWebStreamIterator(values: object): boolean {
  const example = globalThis.ReadableStream && new ReadableStream().values?.();
  return example !== undefined && Object.getPrototypeOf(values) === Object.getPrototypeOf(example);
}

/** Whether `cause`, with which closing `values` was rejected, only says that it was aborted or already broken. */
export async function wasBroken(
  values: object,
  cause: unknown,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const error = cause as Error | undefined;
  if (error?.name === "AbortError") return true;
  if (signal && (cause === signal.reason || error?.cause === signal.reason)) return true;
  if (!isWebStream(values) || values.locked) return isWebStreamIterator(values);
  // A stream whose own clean-up threw is closed, and not errored.
  const reader = values.getReader();
  const broken = await reader.closed.then(
    () => false,
    () => true,
  );
  reader.releaseLock();
  return broken;
}
