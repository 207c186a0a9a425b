// The route /api/search, for programs written against version 1.0. The page does not use it.
import {
  type AnyCancellable,
  CancelBag,
  CurrentValueSubject,
  deferred,
  just,
  type Publisher,
} from "@sluice/core";
import { append, collectByTime, map } from "@sluice/operators";
import { sendTo } from "@sluice/platform";
import * as v from "valibot";
import type { RawData, WebSocket } from "ws";
import { Tally } from "../search/search";
import type { Entry } from "../search/walk";
import { Count, type Finding, type Progress, SearchRequest } from "../shared/messages";
import { upTo } from "../shared/up-to";
import { findingsOf, progressOf, progressReports } from "./search-streams";

/** What follows the client's `SearchRequest`: how many findings it wants in all. */
const Demand = v.object({ total: Count });

type Update =
  | { kind: "found"; findings: Finding[]; progress: Progress }
  | { kind: "finished"; progress: Progress }
  | { kind: "refused"; reason: string };

/** Runs one search for as long as its socket is open. */
export function serveLegacySearch(socket: WebSocket, root: Entry, refusal: string | undefined): void {
  const asked = new CurrentValueSubject(0);
  const running = new CancelBag();
  const tally = new Tally();
  const toSocket = sendTo(socket);

  function refuse(reason: string): void {
    running.cancel();
    socket.send(JSON.stringify({ kind: "refused", reason } satisfies Update));
    socket.close();
  }

  function receive<T>(schema: v.GenericSchema<T>, handle: (message: T) => void) {
    return (data: RawData) => {
      const message = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), String(data));
      if (message.success) handle(message.output);
      else refuse(message.issues[0].message);
    };
  }

  function send(updates: Publisher<Update>): AnyCancellable {
    const defect = (cause: unknown) => {
      console.error(cause);
      refuse("The search stopped on an internal error.");
    };
    const texts = updates.pipe(map((update) => JSON.stringify(update)));
    // The one failure is that the client has gone.
    return texts.pipe(toSocket).sink({ finished: () => socket.close(), failure() {}, defect });
  }

  function start(request: SearchRequest): void {
    const found = (findings: Finding[]): Update => ({ kind: "found", findings, progress: progressOf(tally) });
    const reporting = send(progressReports(tally).pipe(map(() => found([]))));
    const end = deferred(() => {
      reporting.cancel();
      return just<Update>({ kind: "finished", progress: progressOf(tally) });
    });
    const batches = findingsOf(root, request, tally).pipe(upTo(asked), collectByTime(20, { count: 100 }));
    reporting.store(running);
    send(batches.pipe(map(found), append(end))).store(running);
    socket.on(
      "message",
      receive(Demand, ({ total }) => asked.send(total)),
    );
  }

  if (refusal) refuse(refusal);
  else socket.once("message", receive(SearchRequest, start));
}
