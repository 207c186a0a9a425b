import { CancelBag, CurrentValueSubject, deferred, just } from "@sluice/core";
import { append, collectByTime, map, mapAsync, prepend, throttle } from "@sluice/operators";
import * as v from "valibot";
import type { RawData, WebSocket } from "ws";
import { search, Tally } from "../search/search";
import type { Entry } from "../search/walk";
import { patternOf } from "../shared/matcher";
import { Demand, type Finding, SearchRequest, type Update } from "../shared/messages";
import { upTo } from "../shared/up-to";
import { clipLine } from "./context";

/** Tells the page why there will be no search, and hangs up. */
export function refuseSearch(socket: WebSocket, reason: string): void {
  socket.send(JSON.stringify({ kind: "refused", reason } satisfies Update));
  socket.close();
}

/**
 * Runs one search for as long as its socket is open. The page's demand arrives as messages, because the network's
 * own buffers would take thousands of results before they pushed back.
 */
export function serveSearch(socket: WebSocket, root: Entry): void {
  const asked = new CurrentValueSubject(0);
  const running = new CancelBag();

  function receive<T>(schema: v.GenericSchema<T>, handle: (message: T) => void) {
    return (data: RawData) => {
      const message = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), String(data));
      if (message.success) return handle(message.output);
      running.cancel();
      refuseSearch(socket, message.issues[0].message);
    };
  }

  // One message at a time, so that a client that asks for everything and reads nothing holds the search back too.
  const send = mapAsync((update: Update) => new Promise((sent) => socket.send(JSON.stringify(update), sent)));

  function start({ query, after }: SearchRequest): void {
    const tally = new Tally();
    const pattern = patternOf(query);
    const progress = () => ({ files: tally.files.value, bytes: tally.bytes.value });
    const found = (findings: Finding[]): Update => ({ kind: "found", findings, progress: progress() });
    const crash = (cause: unknown) => {
      console.error(cause);
      refuseSearch(socket, "The search stopped on an internal error.");
    };

    search(root, query, tally, { after })
      .pipe(
        upTo(asked),
        map((finding) =>
          finding.kind === "match" ? { ...finding, text: clipLine(finding.text, pattern) } : finding,
        ),
        collectByTime(20, { count: 100 }),
        map(found),
        append(deferred(() => just<Update>({ kind: "finished", progress: progress() }))),
        send,
      )
      .sink({ finished: () => socket.close(), failure: crash, defect: crash })
      .store(running);

    // Progress needs no demand, so it shows while nothing is being found. The first report says that the search is on.
    tally.changes
      .pipe(
        prepend(just()),
        throttle(100),
        map(() => found([])),
        send,
      )
      .sink({ failure: crash, defect: crash })
      .store(running);
  }

  socket.on("close", () => running.cancel());
  socket.once(
    "message",
    receive(SearchRequest, (request) => {
      socket.on(
        "message",
        receive(Demand, ({ total }) => asked.send(total)),
      );
      start(request);
    }),
  );
}
