import { Readable } from "node:stream";
import { checkPublisher, type Publisher } from "@sluice/core";
import { Pulled } from "../streams/pulled";

/** Whether anyone has begun to use the stream. Until then an `error` event could only end the process. */
function isAttended(stream: Readable): boolean {
  return (
    stream.readableFlowing !== null || stream.eventNames().some((name) => stream.listenerCount(name) > 0)
  );
}

/**
 * Subscribes to a publisher and gives its values as a Node stream in object mode, asking for one at a time as it is
 * read. A failure or defect destroys the stream, and destroying the stream cancels the subscription. A Node stream
 * cannot carry `null`. Without an argument it is a last step for `pipe`.
 *
 * @example
 * ```ts
 * import { text } from "node:stream/consumers";
 *
 * console.log(await text(from(["a", "b"]).pipe(toReadable())));
 * // logs: ab
 * ```
 */
export function toReadable(): (publisher: Publisher<NonNullable<unknown> | undefined, unknown>) => Readable;
export function toReadable(publisher: Publisher<NonNullable<unknown> | undefined, unknown>): Readable;
export function toReadable(...given: [Publisher<unknown, unknown>?]): unknown {
  if (given.length === 0) return toReadable;
  const publisher = given[0] as Publisher<unknown, unknown>;
  checkPublisher("toReadable", "publisher", publisher);
  // A publisher that fails at once destroys the stream before this is set.
  let pulled: Pulled<unknown> | undefined;
  const stream: Readable = new Readable({
    objectMode: true,
    highWaterMark: 0,
    read: () => pulled?.pull(),
    destroy(error, done) {
      pulled?.cancel();
      if (error && !isAttended(stream)) stream.once("newListener", () => done(error));
      else done(error);
    },
  });
  pulled = new Pulled("toReadable", publisher, {
    push(value) {
      if (value !== null) stream.push(value);
      else stream.destroy(new TypeError("toReadable: a Node stream cannot carry null, which would end it"));
    },
    isEmpty: () => stream.readableLength === 0,
    close: () => stream.push(null),
    // Node takes a falsy error for none.
    break: (reason) =>
      stream.destroy((reason as Error) || new Error("The publisher failed", { cause: reason })),
  });
  return stream;
}
