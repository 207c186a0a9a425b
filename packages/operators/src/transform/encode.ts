import { type Operator, operator, refuse } from "@sluice/core";
import { sieve } from "../filter/sieve";
import { reasonOf } from "./reason";

/**
 * The failure of `encode`. Its `cause` is what the encoder threw.
 *
 * @example
 * ```ts
 * just(1n)
 *   .pipe(encode(JSON.stringify))
 *   .sink({ failure: (error) => console.log(error.name) });
 * // logs: EncodeError
 * ```
 */
export class EncodeError extends Error {
  override readonly name = "EncodeError";

  constructor(cause: unknown) {
    super(`Could not encode the value: ${reasonOf(cause)}`, { cause });
  }
}

/**
 * Encodes each value with a function, or with an object's `encode` method, such as a `TextEncoder`'s. What
 * the encoder throws becomes an `EncodeError`. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * just({ id: 1 })
 *   .pipe(encode(JSON.stringify))
 *   .sink({ value: console.log, failure: console.error });
 * // logs: {"id":1}
 * ```
 */
export function encode<Input, Output>(
  encoder: { encode: (value: Input) => Output } | ((value: Input) => Output),
): Operator<Input, Output, EncodeError> {
  const object = encoder as { encode: (value: Input) => Output };
  const step = typeof object?.encode === "function" ? (value: Input) => object.encode(value) : encoder;
  if (typeof step !== "function")
    refuse("encode", "encoder", "a function or an object with an encode method", encoder);
  return operator("encode", (upstream) =>
    sieve(
      upstream,
      () => step,
      (cause) => new EncodeError(cause),
    ),
  );
}
