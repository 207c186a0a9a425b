import {
  checkFunction,
  checkOptionalFunction,
  type Operator,
  operator,
  type Publisher,
  produce,
  type Shape,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { DecodeError, map, type StandardSchema } from "@sluice/operators";
import { type Check, checkWith, type Schema, type Verdict } from "../schema";
import { detach } from "./detach";
import {
  type LineSettings,
  type LinesOptions,
  type LineTooLongError,
  lineSettings,
  NumberedLines,
  withoutLineEnds,
} from "./lines";

/** The options of {@link jsonLines}: those of `lines`, and these. */
export interface JsonLinesOptions extends LinesOptions {
  /** Replaces `JSON.parse`, as for integers too large for a number. */
  parse?: ((line: string) => unknown) | undefined;
  /** Takes the error of each line that cannot be decoded, and its text. The stream goes on without that line. */
  onInvalid?: ((error: DecodeError, line: string) => void) | undefined;
}

interface Settings<Output> extends LineSettings, Pick<JsonLinesOptions, "onInvalid"> {
  parse(line: string): unknown;
  check: Check<Output>;
  /** Whether `JSON.parse` is all there is to do. It keeps no part of a line, and gives nothing to wait for. */
  plain: boolean;
}

function parseObject(text: string): object | undefined {
  try {
    return text[0] === "{" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

class JsonLines<Failure, Output> extends NumberedLines<Failure, Output, DecodeError> {
  constructor(
    downstream: Subscriber<Output, Failure | DecodeError | LineTooLongError>,
    upstream: Publisher<string, Failure>,
    private readonly settings: Settings<Output>,
  ) {
    super(downstream, upstream, settings);
  }

  protected override cut(text: string): string {
    return this.settings.plain ? text.slice(this.start, this.end) : super.cut(text);
  }

  protected take(text: string): void {
    const { plain } = this.settings;
    const object = plain && parseObject(text);
    if (object) this.outlet.send(object as Output);
    else this.judge(plain ? detach(text) : text);
  }

  private judge(text: string): void {
    if (text.trim() === "") return;
    const { parse, check } = this.settings;
    // Each of several joined files may start with a byte-order mark.
    const line = text[0] === "\ufeff" ? text.replace(/^\ufeff+/, "") : text;
    const verdict = check(() => parse(line));
    if ("then" in verdict) this.await(verdict, line);
    else this.settle(verdict, line);
  }

  protected override reportStatus(): StageStatus {
    return { ...super.reportStatus(), waitingFor: this.paused ? "its schema" : undefined };
  }

  private await(pending: Promise<Verdict<Output>>, line: string): void {
    this.paused = true;
    pending.then((verdict) =>
      this.outlet.attempt(() => {
        this.settle(verdict, line);
        this.paused = false;
        this.advance();
        this.outlet.wake();
      }),
    );
  }

  private settle(verdict: Verdict<Output>, line: string): void {
    if (this.outlet.ended) return;
    if (!verdict.refusal) {
      this.outlet.send(verdict.value);
      return;
    }
    const { onInvalid } = this.settings;
    const error = new DecodeError({ ...verdict.refusal, line: this.count });
    if (onInvalid) onInvalid(error, line);
    else this.fail(error);
  }
}

/**
 * Splits chunks of text into lines and parses each as JSON, through `schema` if there is one. It takes the output
 * of `decodeText`, and needs no `lines`. Blank lines are skipped, and a bad one is a `DecodeError` with its `line`: the
 * failure, unless `onInvalid` takes it. Asks upstream for one chunk at a time.
 *
 * @example
 * ```ts
 * just('{"id":1}\n\n{"id":')
 *   .pipe(jsonLines())
 *   .sink({ value: console.log, failure: (error) => console.log(error.name, error.line) });
 * // logs: { id: 1 }, DecodeError 3
 * ```
 */
export function jsonLines<Output>(
  schema: StandardSchema<Output>,
  options: JsonLinesOptions & { onInvalid: NonNullable<JsonLinesOptions["onInvalid"]> },
): Operator<string, Output, LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema: (value: unknown) => Output | PromiseLike<Output>,
  options: JsonLinesOptions & { onInvalid: NonNullable<JsonLinesOptions["onInvalid"]> },
): Operator<string, Output, LineTooLongError, Shape>;
export function jsonLines(
  schema: undefined,
  options: JsonLinesOptions & { onInvalid: NonNullable<JsonLinesOptions["onInvalid"]> },
): Operator<string, unknown, LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema: StandardSchema<Output>,
  options?: JsonLinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema: (value: unknown) => Output | PromiseLike<Output>,
  options?: JsonLinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape>;
export function jsonLines(
  schema?: undefined,
  options?: JsonLinesOptions,
): Operator<string, unknown, DecodeError | LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema?: Schema<Output>,
  options?: JsonLinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape> {
  const check = checkWith("jsonLines", schema);
  const splitting = lineSettings("jsonLines", options);
  const { parse = JSON.parse, onInvalid } = options ?? {};
  checkFunction("jsonLines", "parse", parse);
  checkOptionalFunction("jsonLines", "onInvalid", onInvalid);
  const settings = { ...splitting, check, parse, onInvalid, plain: !schema && parse === JSON.parse };
  const addEnd = map((line: string) => line + (splitting.separator ?? "\n"));
  return operator("jsonLines", (upstream) => {
    // Without their ends, lines would run together: 1 and 2 into 12.
    const text = withoutLineEnds.has(upstream) ? addEnd(upstream) : upstream;
    return produce((downstream) => new JsonLines(downstream, text, settings));
  });
}
