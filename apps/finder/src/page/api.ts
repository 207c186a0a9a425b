// The server, as publishers.
import { fail, finished, Producer, type Publisher, produce, type Subscriber } from "@sluice/core";
import { mapError, timeout } from "@sluice/operators";
import { fetchJson } from "@sluice/platform";
import type { Single } from "@sluice/traits";
import * as v from "valibot";
import type { Query } from "../shared/matcher";
import {
  Context,
  type Demand,
  type Finding,
  type Match,
  type Progress,
  SearchRequest,
  Status,
  Update,
} from "../shared/messages";

/** Why a search stopped: the connection was lost, which is worth a retry, or the server said no. */
export interface SearchFailure {
  kind: "disconnected" | "refused";
  reason: string;
}

const UNREACHABLE = "The server does not answer. Check that it is still running.";

/** One search on one WebSocket. Each request for values becomes a message, and cancelling hangs up. */
class RemoteSearch extends Producer<Finding, SearchFailure> {
  private socket: WebSocket | undefined;
  private received = 0;
  private progress: Progress = { files: 0, bytes: 0 };

  constructor(
    downstream: Subscriber<Finding, SearchFailure>,
    private readonly request: SearchRequest,
    private readonly onRead: (more: Progress) => void,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    const { outlet } = this;
    const socket = new WebSocket(`ws://${location.host}/api/search`);
    this.socket = socket;
    socket.onopen = () => {
      socket.send(JSON.stringify(this.request));
      outlet.wake();
    };
    socket.onmessage = ({ data }) => outlet.attempt(() => this.handle(v.parse(Update, JSON.parse(data))));
    socket.onclose = () => this.fail({ kind: "disconnected", reason: UNREACHABLE });
  }

  protected override pull(): void {
    const total = Math.min(this.received + this.outlet.demand, Number.MAX_SAFE_INTEGER);
    if (this.socket?.readyState === WebSocket.OPEN)
      this.socket.send(JSON.stringify({ total } satisfies Demand));
  }

  protected override release(): void {
    this.socket?.close();
  }

  private handle(update: Update): void {
    if (update.kind === "refused") {
      this.fail(update);
      return;
    }
    const { files, bytes } = this.progress;
    this.progress = update.progress;
    this.onRead({ files: update.progress.files - files, bytes: update.progress.bytes - bytes });
    if (update.kind === "finished") {
      this.outlet.complete(finished);
      return;
    }
    for (const finding of update.findings) {
      this.received++;
      this.outlet.send(finding);
    }
  }

  private fail(error: SearchFailure): void {
    this.outlet.complete({ kind: "failure", error });
  }
}

/** Searches on the server, which reads only as far as the subscriber's demand. `onRead` is told what more it read. */
export function search(
  request: SearchRequest,
  onRead: (more: Progress) => void,
): Publisher<Finding, SearchFailure> {
  const { success, output, issues } = v.safeParse(SearchRequest, request);
  if (!success) return fail<SearchFailure>({ kind: "refused", reason: issues[0].message });
  return produce((downstream) => new RemoteSearch(downstream, output, onRead));
}

/** The lines around a match, or the reason why there are none. */
export function context({ path, line }: Match, { text, matchCase }: Query): Single<Context, string> {
  const parameters = new URLSearchParams({ path, line: String(line), text, matchCase: String(matchCase) });
  return fetchJson(`/api/context?${parameters}`, Context).pipe(
    mapError((error) => (error.name === "HttpError" ? error.body : UNREACHABLE)),
  );
}

/** The server's status. It fails after two seconds without an answer. */
export function status(): Single<Status, Error> {
  return fetchJson("/api/status", Status).pipe(timeout(2000));
}
