import { type Cancellable, checkFunction, create, named, produce } from "@sluice/core";
import { OnFirstDemand } from "../on-first-demand";
import type { Maybe } from "../types";

/** What the body of `single` or `maybe` may return. */
export type Cleanup = (() => void) | Cancellable | void;

/**
 * Wraps a callback API that gives at most one value. Like {@link single}, with a third function that finishes
 * without a value.
 *
 * @example
 * ```ts
 * const cached = (key: string) =>
 *   maybe<string>((resolve, _reject, finish) => (key === "home" ? resolve("<h1>Home</h1>") : finish()));
 *
 * cached("about").pipe(sinkMaybe((result) => console.log(result.kind)));
 * // logs: finished
 * ```
 */
export function maybe<Output, Failure = never>(
  body: (resolve: (value: Output) => void, reject: (error: Failure) => void, finish: () => void) => Cleanup,
): Maybe<Output, Failure> {
  checkFunction("maybe", "body", body);
  const work = create<Output, Failure>(({ send, finish, fail }) => {
    // The subscriber may call back into the wrapped API between the value and the finish.
    let resolved = false;
    return body(
      (value) => {
        if (resolved) return;
        resolved = true;
        send(value);
        finish();
      },
      (error) => {
        if (!resolved) fail(error);
      },
      () => {
        if (!resolved) finish();
      },
    );
  });
  return named(
    "maybe",
    produce((downstream) => new OnFirstDemand(downstream, work)),
  );
}
