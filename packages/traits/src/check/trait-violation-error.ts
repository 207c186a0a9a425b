/**
 * The defect of a stream that does not have the trait that was claimed for it. If it failed after its value,
 * `cause` is that failure. Its stack is that of the call that made the claim.
 *
 * @example
 * ```ts
 * range(0, 2)
 *   .pipe(assertSingle())
 *   .sink({ defect: (cause) => console.log(cause instanceof TraitViolationError) });
 * // logs: true
 * ```
 */
export class TraitViolationError extends Error {
  override readonly name = "TraitViolationError";
}
