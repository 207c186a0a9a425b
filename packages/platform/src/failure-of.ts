import type { Ending } from "@sluice/core";

/** Turns an error from outside the library into a typed failure. */
export type ToFailure<Failure> = (reason: unknown) => Failure;

/** The failure for `reason`, through `toFailure` if there is one. */
export function failureOf<Failure>(
  reason: unknown,
  toFailure: ToFailure<Failure> | undefined,
): Ending<Failure> {
  return { kind: "failure", error: toFailure ? toFailure(reason) : (reason as Failure) };
}
