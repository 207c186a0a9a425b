import {
  checkOptionalFunction,
  type Ending,
  finished,
  Inlet,
  type Operator,
  operator,
  type Publisher,
  produce,
  type Receiver,
  refuse,
  type Shape,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { failureOf, type ToFailure } from "../failure-of";
import { refuseUsed } from "../one-shot";
import { spent } from "./spent";
import { discardStream, ignore, type Readable, StreamReader } from "./stream-reader";

/** What {@link through} needs of a `TransformStream`, a `CompressionStream` or the like. */
export interface TransformLike<Input, Output> {
  readonly writable: WritableStream<Input>;
  readonly readable: ReadableStream<Output>;
}

/** A transform of bytes takes Node's `Buffer` too, though its type does not say that its memory is unshared. */
type Taken<Input> = Uint8Array<ArrayBuffer> extends Input ? Input | Uint8Array : Input;

type Transforms<Input, Output> = TransformLike<Input, Output> | (() => TransformLike<Input, Output>);

/** A read of a chunk that is already there takes fewer turns of the microtask queue than this. */
const READ_TURNS = 6;

function checkTransform(argument: string, transform: TransformLike<never, unknown>): void {
  if (
    typeof transform?.readable?.getReader !== "function" ||
    typeof transform.writable?.getWriter !== "function"
  ) {
    const allowed = "a web TransformStream (for a Node stream, import from @sluice/platform/node)";
    refuse("through", argument, allowed, transform);
  }
}

/**
 * Writes only while the transform has nothing to give. Its own signals cannot be relied on: Node's compression
 * streams count their high-water marks in chunks, and take thousands before they object.
 */
class Through<Input, Output, Failure>
  extends StreamReader<Output, Output, Failure>
  implements Receiver<Input, Failure>
{
  private readonly inlet: Inlet<Input, Failure> = new Inlet(this.outlet, this);
  private writer: WritableStreamDefaultWriter<Input> | undefined = undefined;
  private opened = false;
  private writing = false;
  private closing = false;
  private chunks = 0;
  private probing = false;
  /** Makes the failure, of upstream or of a write, that waits behind what the transform has put out. */
  private failure: (() => Ending<Failure>) | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly upstream: Publisher<Input, Failure>,
    private readonly source: Transforms<Input, Output>,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    this.open();
    this.inlet.connect(this.upstream);
  }

  protected override pull(): void {
    this.advance();
  }

  protected override delivered(): void {
    this.advance();
  }

  protected override release(): void {
    const source = this.source;
    this.inlet.cancel();
    if (!this.opened && typeof source !== "function" && !stateOf(source)) this.open();
    super.release();
    this.letGo();
  }

  protected override reportStatus(): StageStatus {
    const busy = this.writing || this.closing || this.probing;
    return { waitingFor: this.reading && busy ? "the transform" : undefined };
  }

  value(value: Input): void {
    this.writing = true;
    const written = () => {
      this.writing = false;
      this.advance();
    };
    this.writer?.write(value).then(written, written);
  }

  completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure") {
      this.failure ??= () => ending;
      this.advance();
    } else {
      this.closing = true;
      this.writer?.close().catch(ignore);
    }
  }

  protected chunk(chunk: Output): void {
    this.chunks++;
    this.outlet.send(chunk);
  }

  protected closed(): void {
    this.outlet.complete(finished);
  }

  protected broke(reason: unknown): void {
    this.outlet.complete(failureOf(reason, this.toFailure));
  }

  private open(): void {
    const { outlet, source } = this;
    this.opened = true;
    const transform = typeof source === "function" ? source() : source;
    checkTransform("the result of the factory", transform);
    const state = stateOf(transform);
    if (state) refuseUsed("through", state);
    spent.add(transform.readable);
    this.writer = transform.writable.getWriter();
    this.writer.closed.then(
      () =>
        this.closing ||
        outlet.ended ||
        outlet.attempt(() => refuseUsed("through", "was closed by someone else")),
      (reason) => {
        this.failure ??= () => failureOf(reason, this.toFailure);
        this.inlet.cancel();
        this.advance();
      },
    );
    this.attach(outputOf(transform));
    // The factory may have cancelled.
    if (outlet.ended) this.letGo();
  }

  private letGo(): void {
    this.writer?.abort().catch(ignore);
    this.writer?.releaseLock();
    this.writer = undefined;
  }

  private advance(): void {
    const outlet = this.outlet;
    // A failure needs no demand, so it reads one chunk ahead to learn whether any is left.
    if (outlet.ended || outlet.queued > 0 || (outlet.demand === 0 && !this.failure)) return;
    this.read();
    if (!this.probing && !this.writing && !(this.closing && !this.failure)) void this.probe();
  }

  /** Goes on if the read that is under way turns out to have found nothing. */
  private async probe(): Promise<void> {
    const { outlet, chunks } = this;
    this.probing = true;
    for (let turn = 0; turn < READ_TURNS; turn++) await undefined;
    this.probing = false;
    if (outlet.ended || this.writing) return;
    outlet.attempt(() => {
      if (chunks !== this.chunks) this.advance();
      else if (this.failure) outlet.complete(this.failure());
      else this.inlet.topUp(1);
    });
  }
}

/** Node's compression streams throw an uncaught exception if they are cancelled in the same tick as a read. */
function outputOf<Output>(transform: TransformLike<never, Output>): Readable<Output> {
  const { readable } = transform;
  if (!/^(De)?CompressionStream$/i.test(transform.constructor?.name)) return readable;
  const reader = readable.getReader();
  const cancel = async () => void setTimeout(discardStream, 0, reader);
  return { getReader: () => ({ read: () => reader.read(), closed: reader.closed, cancel }) };
}

/** Why a transform cannot be used, if it cannot. */
function stateOf({ readable, writable }: TransformLike<never, unknown>): string | undefined {
  if (readable.locked || writable.locked) return "is in use";
  return spent.has(readable) ? "has been used already" : undefined;
}

/**
 * Passes values through a web `TransformStream`, and finishes when that has flushed. Asks upstream for one value at
 * a time, while downstream waits and the transform has nothing to give. A transform can be used once: pass a factory
 * to give each subscriber its own. Its error is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 *
 * @example
 * ```ts
 * just(new TextEncoder().encode("hello"))
 *   .pipe(
 *     through(() => new CompressionStream("gzip")),
 *     through(() => new DecompressionStream("gzip")),
 *     decodeText(),
 *   )
 *   .sink({ value: console.log, failure: console.error });
 * // logs: hello
 * ```
 */
export function through<Input, Output, Failure>(
  transform: TransformLike<Input, Output> | (() => TransformLike<Input, Output>),
  toFailure: (reason: unknown) => Failure,
): Operator<Taken<Input>, Output, Failure, Shape>;
export function through<Input, Output>(
  transform: TransformLike<Input, Output> | (() => TransformLike<Input, Output>),
): Operator<Taken<Input>, Output, unknown, Shape>;
export function through<Input, Output>(
  transform: Transforms<Input, Output>,
  toFailure?: ToFailure<unknown>,
): Operator<Input, Output, unknown, Shape> {
  if (typeof transform !== "function") checkTransform("transform", transform);
  checkOptionalFunction("through", "toFailure", toFailure);
  return operator("through", (upstream) =>
    produce((downstream) => new Through<Input, Output, unknown>(downstream, upstream, transform, toFailure)),
  );
}
