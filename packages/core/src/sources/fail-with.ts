import type { Outlet } from "../blocks/outlet";

/** Turns what a promise rejected with into a typed failure. */
export type ToFailure<Failure> = (reason: unknown) => Failure;

/**
 * Fails `outlet` with what was thrown or rejected, through `toFailure` if there is one. An exception from
 * `toFailure` is a defect. Once the stream has ended, a rejection is the echo of its cancellation and is ignored.
 */
export function failWith<Output, Failure>(
  outlet: Outlet<Output, Failure>,
  reason: unknown,
  toFailure: ToFailure<Failure> | undefined,
): void {
  if (outlet.ended) return;
  outlet.attempt(() =>
    outlet.complete({ kind: "failure", error: toFailure ? toFailure(reason) : (reason as Failure) }),
  );
}
