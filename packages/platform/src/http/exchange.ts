import { finished, onAbort, type Result, type StageStatus, type Subscriber } from "@sluice/core";
import { joinBytes } from "../bytes";
import { StreamReader } from "../streams/stream-reader";
import { type Bytes, bodyOf } from "./body";
import type { Call } from "./call";
import { HttpError, type NetworkError } from "./errors";
import { networkError } from "./failures";

/** How much of the body of a bad status is kept: 1 MiB. */
const ERROR_BODY_LIMIT = 1_048_576;

/** How long the body of a bad status is waited for, in milliseconds. */
const ERROR_BODY_WAIT = 500;

/** What a fetch function makes of a response. */
export interface Mode<Output, Failure> {
  /** Whether a status outside 200 to 299 is an `HttpError`. */
  checkStatus: boolean;
  /** Makes the one value from the whole body. Without it, each chunk is a value. */
  whole?: (data: Bytes, response: Response) => Promise<Result<Output, Failure>>;
}

/** The text of an error page, in the charset that its type names if the platform knows that. */
function textOf(bytes: Bytes, type = ""): string {
  try {
    // As a stream, so that a character that was cut is left out.
    return new TextDecoder(/charset="?([^\s";]+)/i.exec(type)?.[1]).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** One request and its response. */
export class Exchange<Output, Failure = never> extends StreamReader<
  Bytes,
  Output,
  NetworkError | HttpError | Failure
> {
  private started = false;
  /** Set while there is something to abort. */
  private controller: AbortController | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;
  private response: Response | undefined = undefined;
  /** Set while the body is being read for an `HttpError`. */
  private refusal: ReturnType<typeof setTimeout> | undefined = undefined;
  private chunks: Bytes[] = [];
  private size = 0;

  constructor(
    downstream: Subscriber<Output, NetworkError | HttpError | Failure>,
    protected readonly call: Call,
    private readonly mode: Mode<Output, Failure>,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (this.started) super.pull();
    else this.start();
  }

  protected override release(): void {
    this.unwatch?.();
    clearTimeout(this.refusal);
    this.chunks = [];
    // The body is cancelled too, for a replacement `fetch` that ignores its signal.
    super.release();
    this.controller?.abort();
  }

  protected override reportStatus(): StageStatus {
    const { method, url } = this.call.summary;
    return { waitingFor: this.outlet.demand > 0 ? `the response to ${method} ${url}` : undefined };
  }

  protected chunk(chunk: Bytes): void {
    this.size += chunk.length;
    if (this.refusal) {
      this.chunks.push(chunk);
      if (this.size >= this.errorBodyLimit) this.failWithStatus();
    } else if (this.size > this.call.maxBytes) this.failWithSize();
    else if (this.mode.whole) this.chunks.push(chunk);
    else if (chunk.length) this.outlet.send(chunk as Output);
  }

  protected closed(): void {
    const { outlet, mode } = this;
    this.controller = undefined;
    if (this.refusal) this.failWithStatus();
    else if (!mode.whole) outlet.complete(finished);
    else {
      mode.whole(joinBytes(this.chunks.splice(0)), this.response as Response).then(
        (result) => {
          // Nothing may come between the value and the finish, not even an abort by the subscriber.
          this.unwatch?.();
          if (result.kind === "success") outlet.send(result.value);
          outlet.complete(result.kind === "success" ? finished : result);
        },
        (cause) => outlet.complete({ kind: "defect", cause }),
      );
    }
  }

  protected broke(reason: unknown): void {
    // The status says more than the loss of the page that explains it.
    if (this.refusal) this.failWithStatus();
    else this.fail(this.response || this.call.isValid() ? "connection" : "invalid", reason);
  }

  protected answered(response: Response): void {
    const { outlet, call } = this;
    const { headers } = response;
    if (response.bodyUsed) throw new TypeError("fetch gave a response whose body has been read");
    const body = bodyOf(response);
    this.response = response;
    // The length of a compressed body says little about its size.
    const sized = body && call.summary.method !== "HEAD" && !headers.has("content-encoding");
    if (this.mode.checkStatus && !response.ok && !outlet.ended) {
      this.refusal = setTimeout(() => outlet.attempt(() => this.failWithStatus()), ERROR_BODY_WAIT);
    } else if (sized && Number(headers.get("content-length")) > call.maxBytes) this.failWithSize();
    if (body) this.attach(body);
    else if (!outlet.ended) this.closed();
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

  private failWithStatus(): void {
    const { status, headers: all } = this.response as Response;
    // Iterating gives each `Set-Cookie` by itself.
    const headers = Object.fromEntries([...all].map(([name]) => [name, all.get(name) as string]));
    const body = textOf(joinBytes(this.chunks).subarray(0, this.errorBodyLimit), headers["content-type"]);
    const error = new HttpError({ ...this.call.summary, status, headers, body });
    this.outlet.complete({ kind: "failure", error });
  }

  private failWithSize(): void {
    const detail = `the body is larger than the limit of ${this.call.maxBytes} bytes. Raise \`maxBytes\` to read it.`;
    this.fail("too-large", undefined, detail);
  }

  private fail(reason: NetworkError["reason"], thrown: unknown, words?: string): void {
    const error = networkError(this.call, reason, thrown, words, this.response?.status);
    this.outlet.complete({ kind: "failure", error });
  }
}
