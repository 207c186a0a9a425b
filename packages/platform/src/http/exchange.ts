import { finished, onAbort, type Subscriber } from "@sluice/core";
import { joinBytes } from "../bytes";
import { discardStream, StreamReader } from "../streams/stream-reader";
import type { Call } from "./call";
import { HttpError, NetworkError } from "./errors";
import { redactCause, rootMessage } from "./redact";

/** How much of the body of a bad status is kept: 1 MiB. */
const ERROR_BODY_LIMIT = 1_048_576;

type Bytes = Uint8Array<ArrayBuffer>;

/** What a fetch function makes of a response. */
export interface Mode<Output> {
  /** Whether a status outside 200 to 299 is an `HttpError`. */
  checkStatus: boolean;
  /** Makes the one value from the whole body. Without it, each chunk is a value. */
  whole?: (data: Bytes, response: Response) => Output;
}

/** One request and its response. */
export class Exchange<Output> extends StreamReader<Bytes, Output, NetworkError | HttpError> {
  private started = false;
  /** Set while there is something to abort. */
  private controller: AbortController | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;
  private response: Response | undefined = undefined;
  /** Whether the body is being read for an `HttpError`. */
  private refused = false;
  private chunks: Bytes[] = [];
  private size = 0;

  constructor(
    downstream: Subscriber<Output, NetworkError | HttpError>,
    private readonly call: Call,
    private readonly mode: Mode<Output>,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (this.started) super.pull();
    else this.start();
  }

  protected override release(): void {
    this.unwatch?.();
    this.chunks = [];
    // The body is cancelled too, for a replacement `fetch` that ignores its signal.
    super.release();
    this.controller?.abort();
  }

  protected chunk(chunk: Bytes): void {
    this.size += chunk.length;
    if (this.refused) {
      this.chunks.push(chunk);
      if (this.size >= this.errorBodyLimit) this.failWithStatus();
    } else if (this.size > this.call.maxBytes) this.failWithSize();
    else if (this.mode.whole) this.chunks.push(chunk);
    else this.outlet.send(chunk as Output);
  }

  protected closed(): void {
    const { outlet, mode } = this;
    this.controller = undefined;
    // Nothing may come between the value and the finish, not even an abort by the subscriber.
    this.unwatch?.();
    if (this.refused) {
      this.failWithStatus();
    } else {
      if (mode.whole) outlet.send(mode.whole(joinBytes(this.chunks), this.response as Response));
      outlet.complete(finished);
    }
  }

  protected broke(reason: unknown): void {
    // The status says more than the loss of the page that explains it.
    if (this.refused) this.failWithStatus();
    else this.fail("connection", reason);
  }

  private get errorBodyLimit(): number {
    return Math.min(this.call.maxBytes, ERROR_BODY_LIMIT);
  }

  private start(): void {
    const { outlet, call } = this;
    const signal = call.signal;
    const aborted = () => outlet.attempt(() => this.fail("aborted", signal?.reason));
    this.started = true;
    if (signal?.aborted) {
      aborted();
      return;
    }
    if (signal) this.unwatch = onAbort(signal, aborted);
    this.controller = new AbortController();
    call.send(this.controller.signal).then(
      (response) => outlet.attempt(() => this.answered(response)),
      (reason) => outlet.ended || outlet.attempt(() => this.broke(reason)),
    );
  }

  private answered(response: Response): void {
    const { body, headers } = response;
    this.response = response;
    this.refused = this.mode.checkStatus && !response.ok;
    // The length of a compressed body says little about its size.
    const length = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
    if (body && !this.refused && length > this.call.maxBytes) this.failWithSize();
    if (this.outlet.ended) discardStream(body);
    else if (body) this.attach(body);
    else this.closed();
  }

  private failWithStatus(): void {
    const { status, headers } = this.response as Response;
    const body = new TextDecoder().decode(joinBytes(this.chunks).subarray(0, this.errorBodyLimit));
    const error = new HttpError({ ...this.call.summary, status, headers: Object.fromEntries(headers), body });
    this.outlet.complete({ kind: "failure", error });
  }

  private failWithSize(): void {
    const detail = `the body is larger than the limit of ${this.call.maxBytes} bytes. Raise \`maxBytes\` to read it.`;
    this.fail("too-large", undefined, detail);
  }

  private fail(reason: NetworkError["reason"], thrown: unknown, words?: string): void {
    const cause = redactCause(thrown, this.call.address);
    const detail = words ?? (rootMessage(cause) || reason);
    const error = new NetworkError({
      ...this.call.summary,
      reason,
      detail,
      status: this.response?.status,
      cause,
    });
    this.outlet.complete({ kind: "failure", error });
  }
}
