import type { RequestListener } from "node:http";
import { range } from "@sluice/core";
import { map } from "@sluice/operators";
import { toEventStream } from "@sluice/platform";
import { probe } from "@sluice/testing";
import fc from "fast-check";

const eventAt = (n: number) => ({ type: `t${n % 3}`, data: `é ${n}\nsecond 😀`, id: `№${n}` });

/** A server that resumes after `Last-Event-ID`, and whose responses break or end at random bytes. */
export function cutFeed(count: number): { events: unknown[]; listener: RequestListener } {
  const cuts = fc.sample(fc.tuple(fc.nat(900), fc.boolean()), { seed: 8, numRuns: 1000 });
  return {
    events: Array.from({ length: count }, (_, n) => eventAt(n)),
    listener(request, response) {
      const last = Buffer.from(String(request.headers["last-event-id"] ?? ""), "latin1").toString();
      const next = last ? Number(last.replace("№", "")) + 1 : 0;
      if (next === count) return void response.writeHead(204).end();
      const chunks = probe(
        range(next, Math.min(next + 20, count)).pipe(map(eventAt), toEventStream()),
      ).values;
      const [length, breaks] = cuts.pop() as [number, boolean];
      response.writeHead(200, { "content-type": "text/event-stream" }).write("retry: 1\n");
      response.write(Buffer.concat(chunks).subarray(0, length), () =>
        breaks ? response.destroy() : response.end(),
      );
    },
  };
}
