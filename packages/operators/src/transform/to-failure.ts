import { checkOptionalFunction } from "@sluice/core";

/** Turns what a callback threw into a typed failure. */
export type ToFailure<Failure> = (reason: unknown) => Failure;

/** Checks a `try…` operator's `toFailure`. Without one, what was thrown is the failure. */
export function failureMaker(caller: string, toFailure: ToFailure<unknown> | undefined): ToFailure<unknown> {
  checkOptionalFunction(caller, "toFailure", toFailure);
  return toFailure ?? ((reason) => reason);
}
