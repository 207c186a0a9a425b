import type { Readable } from "../streams/stream-reader";

export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * The body of a response from any `fetch`. That of node-fetch is a Node stream. whatwg-fetch, which React Native
 * uses, has none, and gives all the bytes at once.
 */
export function bodyOf(response: Response): Readable<Bytes> | null {
  const body = response.body as Partial<ReadableStream<Bytes> & { destroy(): void }> | null | undefined;
  if (body === null || body?.getReader) return response.body;
  async function* chunks() {
    if (body?.[Symbol.asyncIterator]) yield* body as AsyncIterable<Bytes>;
    else yield new Uint8Array(await response.arrayBuffer());
  }
  const iterator = chunks();
  return {
    getReader: () => ({ read: () => iterator.next(), cancel: async () => body?.destroy?.() }),
  };
}
