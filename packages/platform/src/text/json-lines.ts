import { deferred, type Operator, type Shape } from "@sluice/core";
import { DecodeError, decode, filter, mapError, type StandardSchema } from "@sluice/operators";
import { type Schema, standardize } from "../schema";
import { type LinesOptions, type LineTooLongError, splitLines } from "./lines";

/**
 * Splits chunks of text into lines and parses each as JSON, through `schema` if there is one. It takes the output
 * of `decodeText`, not of `lines`. Blank lines are skipped, and a bad one is a `DecodeError` with its `line`. Asks
 * upstream for one chunk at a time.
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
  options?: LinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema: (value: unknown) => Output,
  options?: LinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape>;
export function jsonLines(
  schema?: undefined,
  options?: LinesOptions,
): Operator<string, unknown, DecodeError | LineTooLongError, Shape>;
export function jsonLines<Output>(
  schema?: Schema<Output>,
  options?: LinesOptions,
): Operator<string, Output, DecodeError | LineTooLongError, Shape> {
  const standard = standardize("jsonLines", schema)["~standard"];
  const split = splitLines("jsonLines", options);
  const parse = decode({
    "~standard": { validate: (text) => standard.validate(JSON.parse(text as string)) },
  });
  return (upstream) =>
    deferred(() => {
      // `decode` takes one line at a time, so the last line counted is the one that it refused.
      let line = 0;
      let upstreamError: unknown;
      return upstream.pipe(
        split,
        mapError((error) => {
          upstreamError = error;
          return error;
        }),
        filter((text) => {
          line++;
          return text.trim() !== "";
        }),
        parse,
        mapError((error) => (Object.is(error, upstreamError) ? error : atLine(error as DecodeError, line))),
      );
    });
}

function atLine({ issues, cause }: DecodeError, line: number): DecodeError {
  return new DecodeError({ issues, cause, line });
}
