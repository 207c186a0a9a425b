// Stands in for a language model's API on a bad network. It resumes after `Last-Event-ID`, cuts each connection in the
// middle of an event, and answers the second request with 503.
import { just, range } from "@sluice/core";
import { concat, map, rateLimit } from "@sluice/operators";
import { toEventStream } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { listen } from "./listen";

const WORDS = (
  "A sluice is a gate that lets water through only as fast as the channel below can carry it. " +
  "When the mill slows down, the gate closes a little, and the pond above holds the rest. " +
  "Nothing floods, and nothing is lost.\n"
).split(/(?<=\s)/);

/** An answer has `total` tokens, which come at `rate` a second over four connections. */
export function startModel(total: number, rate: number) {
  let requests = 0;

  return listen((request, response) => {
    if (++requests === 2) return void response.writeHead(503, { "retry-after": "1" }).end();
    const first = (Number(request.headers["last-event-id"]) || 0) + 1;
    const end = Math.min(first + Math.ceil(total / 4), total + 1);
    const tokens = range(first, end).pipe(
      rateLimit(Math.ceil(rate / 25), 40),
      map((id) => ({ id, data: JSON.stringify({ text: WORDS[(id - 1) % WORDS.length] }) })),
      toEventStream(),
    );
    const finished = end > total;
    const last = finished ? "event: done\ndata:\n\n" : `id: ${end}\ndata: {"te`;

    response.writeHead(200, {
      "content-type": "text/event-stream",
      "cache-control": "no-cache, no-transform",
    });
    concat(tokens, just(last))
      .pipe(writeTo(response, { end: false }))
      .sink({
        // A cut makes `fetch` drop what has not been read, so one that came at once could let nothing through.
        value: () => (finished ? response.end() : setTimeout(() => response.destroy(), 50)),
        failure: () => response.destroy(),
      });
  });
}
