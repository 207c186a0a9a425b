import {
  checkCount,
  checkOptions,
  type Operator,
  operator,
  type Publisher,
  produce,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { detach } from "../text/detach";
import { DEFAULT_MAX_LENGTH, LineStage } from "../text/line-stage";

/** An event of a `text/event-stream`. */
export interface ServerSentEvent {
  /** Its `event` field, or `"message"`. */
  type: string;
  /** Its `data` fields, joined by line feeds. */
  data: string;
  /** The last `id` field so far, of this event or an earlier one. Empty if there is none. */
  id: string;
}

/** The options of {@link serverSentEvents}. */
export interface ServerSentEventsOptions {
  /** The greatest `length` of an event's data, and so of any one field. The default is 16,777,216. */
  maxLength?: number | undefined;
}

/**
 * The failure of an event stream with an event that is longer than `maxLength`.
 *
 * @example
 * ```ts
 * just("data: far too long\n\n")
 *   .pipe(serverSentEvents({ maxLength: 8 }))
 *   .sink({ failure: (error) => console.log(error.name, error.maxLength) });
 * // logs: EventTooLongError 8
 * ```
 */
export class EventTooLongError extends Error {
  override readonly name = "EventTooLongError";

  constructor(readonly maxLength: number) {
    super(`An event is longer than the limit of ${maxLength} characters. Raise \`maxLength\` to read it.`);
  }
}

/** What a stream has said about how to resume it. */
export interface Resumption {
  /** As of the last whole event. */
  id: string;
  /** Its last `retry` field, in milliseconds. */
  retry: number | undefined;
}

/** Past this length, data is copied, or each of its short lines could keep a chunk of comments in memory. */
const LONG_DATA = 4096;

/** The field that the line at `start` begins like. By character, which is faster than cutting out the name. */
function nameAt(text: string, start: number): string {
  switch (text[start]) {
    case "d":
      return text[start + 1] === "a" && text[start + 2] === "t" && text[start + 3] === "a" ? "data" : "";
    case "e":
      return text[start + 1] === "v" &&
        text[start + 2] === "e" &&
        text[start + 3] === "n" &&
        text[start + 4] === "t"
        ? "event"
        : "";
    case "i":
      return text[start + 1] === "d" ? "id" : "";
    default:
      return text[start] === "r" && text.startsWith("retry", start) ? "retry" : "";
  }
}

/** For a text as short as an id, this is faster than `includes`. */
function hasNul(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === 0) return true;
  return false;
}

/** Parses as the HTML standard says, under "Interpreting an event stream". */
class EventParser<Failure> extends LineStage<Failure, ServerSentEvent, EventTooLongError> {
  protected readonly caller = "serverSentEvents";
  protected readonly maxLineLength: number;
  private atStart = true;
  private type = "";
  private data: string | undefined = undefined;
  private id: string;

  constructor(
    downstream: Subscriber<ServerSentEvent, Failure | EventTooLongError>,
    upstream: Publisher<string, Failure>,
    private readonly maxLength: number,
    private readonly resumption: Resumption = { id: "", retry: undefined },
  ) {
    super(downstream, upstream);
    this.maxLineLength = maxLength + "event: ".length;
    this.id = resumption.id;
  }

  protected override load(text: string): void {
    const isMarked = this.atStart && text?.[0] === "\ufeff";
    super.load(isMarked ? text.slice(1) : text);
    if (text !== "") this.atStart = false;
  }

  protected step(): boolean {
    const { outlet, resumption } = this;
    let { type, data, id } = this;
    let lastId = resumption.id;
    let text = this.nextLine();
    for (; text !== undefined; text = this.nextLine()) {
      const { start, end } = this;
      if (start === end) {
        if (data !== undefined) outlet.send({ type: type || "message", data, id });
        type = "";
        data = undefined;
        lastId = id;
        if (!outlet.ready) break;
        continue;
      }
      const name = nameAt(text, start);
      const colon = start + name.length;
      if (name === "" || (colon < end && text[colon] !== ":")) continue;
      const value = text.slice(colon + 1 < end && text[colon + 1] === " " ? colon + 2 : colon + 1, end);
      if (name === "data") {
        data = data === undefined ? value : `${data}\n${data.length < LONG_DATA ? value : detach(value)}`;
        if (data.length > this.maxLength) {
          this.tooLong();
          break;
        }
      } else if (name === "event") type = value;
      else if (name === "id" && !hasNul(value)) id = value;
      else if (name === "retry" && /^\d+$/.test(value)) resumption.retry = Number(value);
    }
    this.type = type;
    this.data = data;
    this.id = id;
    resumption.id = lastId;
    return text !== undefined;
  }

  protected tooLong(): void {
    this.fail(new EventTooLongError(this.maxLength));
  }

  /** An event without its blank line may have been cut anywhere, and is dropped. */
  protected flush(): void {}

  protected override release(): void {
    super.release();
    this.data = undefined;
  }
}

/** `serverSentEvents`, which keeps `resumption` up to date if it is given one. */
export function parseEvents(
  maxLength: number,
  resumption?: Resumption,
): Operator<string, ServerSentEvent, EventTooLongError, Shape> {
  return operator("serverSentEvents", (upstream) =>
    produce((downstream) => new EventParser(downstream, upstream, maxLength, resumption)),
  );
}

/**
 * Parses chunks of text as server-sent events, by the rules of the HTML standard and wherever they are cut. An
 * event that the text ends inside is dropped. Asks upstream for one chunk at a time.
 *
 * @example
 * ```ts
 * from(["id: 7\ndata: one\n\nevent: pi", "ng\ndata: two\n\n"])
 *   .pipe(serverSentEvents())
 *   .sink({ value: ({ type, data, id }) => console.log(type, data, id), failure: console.error });
 * // logs: message one 7, ping two 7
 * ```
 */
export function serverSentEvents(
  options?: ServerSentEventsOptions,
): Operator<string, ServerSentEvent, EventTooLongError, Shape> {
  checkOptions("serverSentEvents", options);
  const { maxLength = DEFAULT_MAX_LENGTH } = options ?? {};
  checkCount("serverSentEvents", "maxLength", maxLength);
  return parseEvents(maxLength);
}
