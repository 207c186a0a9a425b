/**
 * The defect of a wait that nothing can end. Its message names the stages in the circle, and the way out.
 *
 * @example
 * ```ts
 * const queue = new OperationQueue();
 * const inner = just(1).pipe(asOperation(queue));
 * inner.pipe(asOperation(queue)).sink({ defect: (cause) => console.log(cause instanceof DeadlockError) });
 * // logs: true
 * ```
 */
export class DeadlockError extends Error {
  override readonly name = "DeadlockError";

  /** The names of the stages in the circle. Each waits for the next, and the last for the first. */
  readonly stages: readonly string[];

  constructor(circle: readonly { readonly name: string }[], wayOut: string) {
    const stages = circle.map(({ name }) => name);
    super(`These stages wait for each other: ${[...stages, stages[0]].join(" → ")}. ${wayOut}`);
    this.stages = stages;
  }
}
