import {
  type Cancellable,
  checkCount,
  checkDuration,
  checkOptionalFunction,
  checkScheduler,
  type Ending,
  finished,
  named,
  onAbort,
  Producer,
  type Publisher,
  produce,
  refuse,
  type Scheduler,
  type StageStatus,
  type Subscriber,
  Switcher,
} from "@sluice/core";
import { type DecodeError, map } from "@sluice/operators";
import { timerScheduler } from "@sluice/schedulers";
import type { Bytes } from "../http/body";
import { type Call, checkInit, type FetchInit, prepareCall } from "../http/call";
import type { HttpError, NetworkError } from "../http/errors";
import { Exchange } from "../http/exchange";
import { decodeError, networkError } from "../http/failures";
import { DEFAULT_MAX_LENGTH } from "../text/line-stage";
import {
  type EventTooLongError,
  parseEvents,
  type Resumption,
  type ServerSentEvent,
  type ServerSentEventsOptions,
} from "./server-sent-events";

/** How {@link fetchEvents} reconnects. */
export interface ReconnectOptions {
  /** How many milliseconds to wait first, until the server sends a `retry` field. The default is 3,000. */
  delay?: number | undefined;
  /**
   * Whether to go on after a lost connection or a bad status. By default, after the first only. `attempt` counts
   * the failures since the last event, from 1.
   */
  when?: ((error: NetworkError | HttpError, attempt: number) => boolean) | undefined;
}

/** The options of {@link fetchEvents}: those of the other fetch functions and of the parser, and these. */
export interface FetchEventsInit extends FetchInit, ServerSentEventsOptions {
  /** Whether to connect again, and resume, when the response ends or breaks. Off by default. */
  reconnect?: boolean | ReconnectOptions | undefined;
  /** The clock of `reconnect`. The default is `timerScheduler`. */
  scheduler?: Scheduler | undefined;
}

type Failure = NetworkError | HttpError | DecodeError | EventTooLongError;

interface Settings {
  call: Call;
  maxLength: number;
  reconnect: ReconnectOptions | undefined;
  scheduler: Scheduler;
}

const LAST_ID = "last-event-id";

/** A header's value is a string of bytes, and the standard sends an id as UTF-8. */
function toHeaderValue(id: string): string {
  return Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte)).join("");
}

function fromHeaderValue(value: string): string {
  return new TextDecoder().decode(Uint8Array.from(value, (character) => character.charCodeAt(0)));
}

/** An exchange that refuses any other kind of content, in which the parser would find no events and no fault. */
class EventExchange extends Exchange<Bytes, DecodeError> {
  constructor(
    downstream: Subscriber<Bytes, NetworkError | HttpError | DecodeError>,
    call: Call,
    private readonly noContent: () => void,
  ) {
    super(downstream, call, { checkStatus: true });
  }

  protected override answered(response: Response): void {
    const { ok, status, headers } = response;
    const type = headers.get("content-type");
    if (status === 204) this.noContent();
    else if (ok && !/^\s*text\/event-stream\s*(;|,|$)/i.test(type ?? "")) {
      const issues = [{ message: `its content type is ${type ?? "missing"}, not text/event-stream` }];
      this.outlet.complete({ kind: "failure", error: decodeError(this.call, { issues }, status) });
    }
    super.answered(response);
  }
}

/** Finishes after `ms`, unless the caller's signal aborts first. */
class Pause extends Producer<ServerSentEvent, Failure> {
  private timer: Cancellable | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<ServerSentEvent, Failure>,
    private readonly ms: number,
    private readonly settings: Settings,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    const { call, scheduler } = this.settings;
    const signal = call.signal;
    const aborted = () =>
      this.outlet.complete({ kind: "failure", error: networkError(call, "aborted", signal?.reason) });
    if (signal?.aborted) {
      aborted();
      return;
    }
    if (signal) this.unwatch = onAbort(signal, aborted);
    this.timer = scheduler.schedule(() => this.outlet.complete(finished), this.ms);
    if (this.outlet.ended) this.release();
  }

  protected override release(): void {
    this.unwatch?.();
    this.timer?.cancel();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: "the time to reconnect" };
  }
}

class FetchEvents extends Switcher<ServerSentEvent, Failure> {
  private readonly resumption: Resumption;
  private failures = 0;
  /** Whether the server has answered 204, which means that there is no more. */
  private dismissed = false;
  private waiting = false;

  constructor(
    downstream: Subscriber<ServerSentEvent, Failure>,
    private readonly settings: Settings,
  ) {
    super(downstream);
    this.resumption = { id: fromHeaderValue(settings.call.headers().get(LAST_ID) ?? ""), retry: undefined };
  }

  protected override begin(): void {
    this.switchTo(this.connection(this.headers()));
  }

  override value(event: ServerSentEvent): void {
    this.failures = 0;
    super.value(event);
  }

  completion(ending: Ending<Failure>): void {
    const { reconnect } = this.settings;
    const error = ending.kind === "failure" ? ending.error : undefined;
    if (this.waiting && !error) this.resume();
    else if (!reconnect || this.dismissed || (error && !this.survives(error))) this.outlet.complete(ending);
    else {
      const asked = error?.name === "HttpError" ? error.retryAfter : undefined;
      this.waiting = true;
      const ms = Math.max(this.resumption.retry ?? reconnect.delay ?? 3000, asked ?? 0);
      const pause = produce<ServerSentEvent, Failure>(
        (downstream) => new Pause(downstream, ms, this.settings),
      );
      this.switchTo(named("reconnect", pause));
    }
  }

  private survives(error: Failure): boolean {
    const isLost = error.name === "NetworkError" && error.reason === "connection";
    if (!isLost && error.name !== "HttpError") return false;
    const when = this.settings.reconnect?.when;
    return when ? when(error, ++this.failures) : isLost;
  }

  private resume(): void {
    this.waiting = false;
    // `fetch` would report this as a lost connection, again and again.
    if (/[^\t -~\x80-\uffff]/.test(this.resumption.id)) {
      const words = "the last event's id has a control character, which no header can carry";
      this.outlet.complete({
        kind: "failure",
        error: networkError(this.settings.call, "invalid", undefined, words),
      });
    } else this.switchTo(this.connection(this.headers(this.resumption.id)));
  }

  private headers(id?: string): Headers {
    const headers = this.settings.call.headers();
    if (!headers.has("accept")) headers.set("accept", "text/event-stream");
    if (id) headers.set(LAST_ID, toHeaderValue(id));
    else if (id === "") headers.delete(LAST_ID);
    return headers;
  }

  private connection(headers: Headers): Publisher<ServerSentEvent, Failure> {
    const { call, maxLength } = this.settings;
    const resumed: Call = {
      ...call,
      send: (signal) => call.send(signal, { headers: Object.fromEntries(headers) }),
    };
    const dismiss = () => {
      this.dismissed = true;
    };
    // Always UTF-8, whatever the response says. The parser removes the byte-order mark.
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const body = produce<Bytes, NetworkError | HttpError | DecodeError>(
      (downstream) => new EventExchange(downstream, resumed, dismiss),
    );
    return named("fetchStream", body).pipe(
      map((bytes) => decoder.decode(bytes, { stream: true })),
      parseEvents(maxLength, this.resumption),
    );
  }
}

function checkReconnect(reconnect: boolean | ReconnectOptions): ReconnectOptions | undefined {
  if (typeof reconnect === "boolean") return reconnect ? {} : undefined;
  if (typeof reconnect !== "object" || reconnect === null) {
    refuse("fetchEvents", "reconnect", "true, false or { delay, when }", reconnect);
  }
  const { delay, when } = reconnect;
  if (delay !== undefined) checkDuration("fetchEvents", "reconnect.delay", delay);
  checkOptionalFunction("fetchEvents", "reconnect.when", when);
  return { delay, when };
}

/**
 * Makes a request for each subscriber, at its first demand, and emits the server-sent events of the response as
 * they are asked for, so that a slow subscriber slows the server. With `reconnect` it resumes as `EventSource` does:
 * it sends the id of the last whole event, waits as long as the server's `retry` says, and finishes at a 204.
 *
 * @example
 * ```ts
 * declare const api: string;
 *
 * for await (const { data } of fetchEvents(`${api}/events`, { reconnect: true })) console.log(data);
 * // logs: Ada, Grace, Edsger
 * ```
 */
export function fetchEvents(
  input: string | URL | Request,
  init?: FetchEventsInit,
): Publisher<ServerSentEvent, NetworkError | HttpError | DecodeError | EventTooLongError> {
  checkInit("fetchEvents", init);
  const {
    reconnect = false,
    maxLength = DEFAULT_MAX_LENGTH,
    scheduler = timerScheduler,
    ...rest
  } = init ?? {};
  checkCount("fetchEvents", "maxLength", maxLength);
  checkScheduler("fetchEvents", scheduler);
  // As with `EventSource`, no cache may answer for the server.
  const call = prepareCall("fetchEvents", input, { cache: "no-store", ...rest }, Infinity);
  const settings = { call, maxLength, reconnect: checkReconnect(reconnect), scheduler };
  return named(
    "fetchEvents",
    produce((downstream) => new FetchEvents(downstream, settings)),
  );
}
