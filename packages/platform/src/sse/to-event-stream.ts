import {
  type Cancellable,
  checkOptions,
  checkScheduler,
  type Operator,
  operator,
  type Publisher,
  produce,
  refuse,
  type Scheduler,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { timerScheduler } from "@sluice/schedulers";

/** An event for {@link toEventStream} to write. */
export interface OutgoingEvent {
  /** Any text. Each of its line ends arrives as a line feed. */
  data: string;
  /** The default is `"message"`. */
  type?: string | undefined;
  /** What a client that reconnects sends back as `Last-Event-ID`. */
  id?: string | number | undefined;
  /** How many milliseconds a client should wait before it reconnects. */
  retry?: number | undefined;
}

/** The options of {@link toEventStream}. */
export interface ToEventStreamOptions {
  /** Writes a comment after each silence of this many milliseconds, so that proxies keep the connection. */
  keepAlive?: number | undefined;
  /** The clock of `keepAlive`. The default is `timerScheduler`. */
  scheduler?: Scheduler | undefined;
}

/**
 * The failure of an event whose `type` or `id` the format cannot carry. Nothing of that event is written.
 *
 * @example
 * ```ts
 * just({ type: "chat\ndata: forged", data: "hello" })
 *   .pipe(toEventStream())
 *   .sink({ failure: (error) => console.log(error.name, error.field) });
 * // logs: InvalidEventError type
 * ```
 */
export class InvalidEventError extends Error {
  override readonly name = "InvalidEventError";

  constructor(readonly field: "type" | "id") {
    super(
      `An event's ${field} cannot hold a line end${field === "id" ? " or a NUL" : ""}. Encode it, or put it in the data.`,
    );
  }
}

type Bytes = Uint8Array<ArrayBuffer>;

function checkEvent(event: OutgoingEvent): void {
  if (Object(event) !== event) refuse("toEventStream", "each event", "an object with `data`", event);
  const { data, type = "", id = "", retry = 0 } = event;
  if (typeof data !== "string") refuse("toEventStream", "data", "a string (use JSON.stringify)", data);
  if (typeof type !== "string") refuse("toEventStream", "type", "a string", type);
  if (typeof id !== "string" && typeof id !== "number")
    refuse("toEventStream", "id", "a string or a number", id);
  if (!Number.isSafeInteger(retry) || retry < 0) {
    refuse("toEventStream", "retry", "a whole number of milliseconds", retry, RangeError);
  }
}

function format(event: OutgoingEvent): string | InvalidEventError {
  checkEvent(event);
  const { data, type, id, retry } = event;
  if (type && /[\r\n]/.test(type)) return new InvalidEventError("type");
  if (typeof id === "string" && /[\r\n\0]/.test(id)) return new InvalidEventError("id");
  let text = type && type !== "message" ? `event: ${type}\n` : "";
  if (id !== undefined) text += `id: ${id}\n`;
  if (retry !== undefined) text += `retry: ${retry}\n`;
  return `${text}data: ${data.replace(/\r\n?|\n/g, "\ndata: ")}\n\n`;
}

class ToEventStream<Failure> extends Stage<OutgoingEvent, Failure, Bytes, Failure | InvalidEventError> {
  private readonly encoder = new TextEncoder();
  private timer: Cancellable | undefined = undefined;

  constructor(
    downstream: Subscriber<Bytes, Failure | InvalidEventError>,
    upstream: Publisher<OutgoingEvent, Failure>,
    private readonly keepAlive: number,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream, upstream);
  }

  protected override pull(): void {
    super.pull();
    this.watchSilence();
  }

  value(event: OutgoingEvent): void {
    const text = format(event);
    if (typeof text === "string") this.write(text);
    else this.outlet.complete({ kind: "failure", error: text });
  }

  protected override release(): void {
    super.release();
    this.timer?.cancel();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.timer && "the time of the next keep-alive" };
  }

  private write(text: string): void {
    this.timer?.cancel();
    this.timer = undefined;
    this.outlet.send(this.encoder.encode(text));
    // `pull` starts the clock again, so it runs only while downstream waits and comments never pile up.
    if (this.keepAlive !== Infinity) this.outlet.wake();
  }

  private watchSilence(): void {
    if (this.keepAlive === Infinity || this.timer || !this.outlet.ready) return;
    let rang = false;
    const timer = this.scheduler.schedule(() => {
      rang = true;
      this.write(":\n\n");
    }, this.keepAlive);
    if (this.outlet.ended) timer.cancel();
    else if (!rang) this.timer = timer;
  }
}

/**
 * Turns events into the bytes of a `text/event-stream` response, one chunk for each. No text in an event can forge
 * a field or another event. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * just({ id: 1, data: "two\nlines" })
 *   .pipe(toEventStream({ keepAlive: 15_000 }), decodeText())
 *   .sink({ value: (text) => console.log(JSON.stringify(text)), failure: console.error });
 * // logs: "id: 1\ndata: two\ndata: lines\n\n"
 * ```
 */
export function toEventStream(
  options?: ToEventStreamOptions,
): Operator<OutgoingEvent, Uint8Array<ArrayBuffer>, InvalidEventError, "may emit many" | "may be late"> {
  checkOptions("toEventStream", options);
  const { keepAlive = Infinity, scheduler = timerScheduler } = options ?? {};
  if (!(typeof keepAlive === "number" && keepAlive > 0)) {
    refuse("toEventStream", "keepAlive", "a number of milliseconds above 0", keepAlive, RangeError);
  }
  checkScheduler("toEventStream", scheduler);
  return operator("toEventStream", (upstream) =>
    produce((downstream) => new ToEventStream(downstream, upstream, keepAlive, scheduler)),
  );
}
