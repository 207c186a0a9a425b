import { checkPublisher, type Publisher } from "@sluice/core";
import { Pulled } from "./pulled";

/**
 * Subscribes to a publisher and gives its values as a web stream, asking for one with each `read()`. A failure or
 * defect errors the stream, and cancelling the stream cancels the subscription. Without an argument it is a last
 * step for `pipe`.
 *
 * @example
 * ```ts
 * const body = from(["a", "b"]).pipe(
 *   map((text) => new TextEncoder().encode(text)),
 *   toReadableStream(),
 * );
 * console.log(await new Response(body).text());
 * // logs: ab
 * ```
 */
export function toReadableStream(): <Value>(publisher: Publisher<Value, unknown>) => ReadableStream<Value>;
export function toReadableStream<Value>(publisher: Publisher<Value, unknown>): ReadableStream<Value>;
export function toReadableStream<Value>(...given: [Publisher<Value, unknown>?]): unknown {
  if (given.length === 0) return toReadableStream;
  const publisher = given[0] as Publisher<Value, unknown>;
  checkPublisher("toReadableStream", "publisher", publisher);
  let pulled: Pulled<Value>;
  return new ReadableStream<Value>(
    {
      start(controller) {
        pulled = new Pulled("toReadableStream", publisher, {
          push: (value) => controller.enqueue(value),
          isEmpty: () => controller.desiredSize === 0,
          close: () => controller.close(),
          break: (reason) => controller.error(reason),
        });
      },
      pull: () => pulled.pull(),
      cancel: () => pulled.cancel(),
    },
    { highWaterMark: 0 },
  );
}
