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

const COLON = 58;
const SPACE = 32;

/** Whether the line from `start` to `end` is the field `name`. Cutting the name out first would cost a third more. */
function isField(name: string, text: string, start: number, end: number): boolean {
  const after = start + name.length;
  if (after > end || (after < end && text.charCodeAt(after) !== COLON)) return false;
  for (let index = 0; index < name.length; index++) {
    if (text.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** What follows a field's colon and one optional space. */
function valueAt(text: string, colon: number, end: number): string {
  return text.slice(colon + (colon + 1 < end && text.charCodeAt(colon + 1) === SPACE ? 2 : 1), end);
}

/** Parses as the HTML standard says, under "Interpreting an event stream". */
export class EventParser<Failure> extends LineStage<Failure, ServerSentEvent, EventTooLongError> {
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

  protected line(text: string, start: number, end: number): void {
    if (start === end) this.dispatch();
    else if (isField("data", text, start, end)) this.addData(valueAt(text, start + 4, end));
    else if (isField("event", text, start, end)) this.type = valueAt(text, start + 5, end);
    else if (isField("id", text, start, end)) this.setId(valueAt(text, start + 2, end));
    else if (isField("retry", text, start, end)) this.setRetry(valueAt(text, start + 5, end));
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

  private addData(value: string): void {
    this.data = this.data === undefined ? value : `${this.data}\n${value}`;
    if (this.data.length > this.maxLength) this.tooLong();
  }

  private setId(value: string): void {
    if (!value.includes("\0")) this.id = value;
  }

  private setRetry(value: string): void {
    if (/^\d+$/.test(value)) this.resumption.retry = Number(value);
  }

  private dispatch(): void {
    const { type, data, id } = this;
    this.resumption.id = id;
    this.type = "";
    this.data = undefined;
    if (data !== undefined) this.outlet.send({ type: type || "message", data, id });
  }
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
  return operator("serverSentEvents", (upstream) =>
    produce((downstream) => new EventParser(downstream, upstream, maxLength)),
  );
}
