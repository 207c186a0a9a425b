import type { Publisher, Shape } from "@sluice/core";

const trust = (upstream: unknown) => upstream as never;

/**
 * Declares a stream to be a `Single`, and checks nothing: it returns the same publisher.
 *
 * @example
 * ```ts
 * const one: Single<number> = from([7]).pipe(uncheckedSingle());
 * ```
 */
export function uncheckedSingle(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, Extract<S, "may be late">> {
  return trust;
}

/**
 * Declares a stream to be a `Maybe`, and checks nothing: it returns the same publisher.
 *
 * @example
 * ```ts
 * const match: Maybe<string> = from(["ada"]).pipe(uncheckedMaybe());
 * ```
 */
export function uncheckedMaybe(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, Extract<S, "may be empty" | "may be late">> {
  return trust;
}

/**
 * Declares a stream to be an `Immediate`, and checks nothing: it returns the same publisher.
 *
 * @example
 * ```ts
 * const digits: Immediate<number> = range(0, 10).pipe(uncheckedImmediate());
 * ```
 */
export function uncheckedImmediate(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, Extract<S, "may emit many">> {
  return trust;
}
