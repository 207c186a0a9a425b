// The server, as publishers.
import { deferred, fail, type Publisher } from "@sluice/core";
import {
  append,
  finalize,
  first,
  handleEvents,
  ignoreOutput,
  map,
  mapError,
  timeout,
} from "@sluice/operators";
import { fetchJson, fromPort, type PortError, socketPort } from "@sluice/platform";
import type { Single } from "@sluice/traits";
import * as v from "valibot";
import type { Query } from "../shared/matcher";
import { Context, Finding, type Match, PROGRESS, Progress, SearchRequest, Status } from "../shared/messages";

/** Why a search stopped: the connection was lost, which is worth a retry, or the server said no. */
export interface SearchFailure {
  kind: "disconnected" | "refused";
  reason: string;
}

const UNREACHABLE = "The server does not answer. Check that it is still running.";

function failureOf(error: string | PortError): SearchFailure {
  if (typeof error === "string") return { kind: "refused", reason: error };
  if (error.fault) return { kind: "refused", reason: "The search stopped on an internal error." };
  return { kind: "disconnected", reason: UNREACHABLE };
}

/**
 * Searches on the server, which reads only as far as the subscriber's demand. Cancelling hangs up. `onRead` is told
 * what more the server read.
 */
export function search(
  request: SearchRequest,
  onRead: (more: Progress) => void,
): Publisher<Finding, SearchFailure> {
  const { success, output, issues } = v.safeParse(SearchRequest, request);
  if (!success) return fail<SearchFailure>({ kind: "refused", reason: issues[0].message });

  return deferred(() => {
    const port = socketPort(new WebSocket(`ws://${location.host}/api/streams`));
    const remote = <T>(request: unknown, schema: v.GenericSchema<T>) =>
      fromPort<unknown, string>(port, { request }).pipe(map((value) => v.parse(schema, value)));

    let read: Progress = { files: 0, bytes: 0 };
    const report = (now: Progress) => {
      onRead({ files: now.files - read.files, bytes: now.bytes - read.bytes });
      read = now;
    };
    const progress = remote(PROGRESS, Progress);
    // The findings fail whenever this does.
    const reporting = progress.sink({ value: report, failure() {} });

    return remote(output, Finding).pipe(
      finalize(() => reporting.cancel()),
      // Reports are throttled, so the last figures are asked for.
      append(progress.pipe(first(), handleEvents({ value: report }), ignoreOutput())),
      mapError(failureOf),
      finalize(port.close),
    );
  });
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
