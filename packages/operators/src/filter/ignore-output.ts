import { operator, type Publisher, produce, Stage } from "@sluice/core";

class IgnoreOutput<Failure> extends Stage<unknown, Failure, never> {
  protected override begin(): void {
    this.inlet.topUp(Infinity);
    super.begin();
  }

  value(): void {}
}

/**
 * Drops every value and passes on only the ending. Asks upstream for everything at once, since an ending
 * needs no demand.
 *
 * @example
 * ```ts
 * range(0, 1000)
 *   .pipe(ignoreOutput())
 *   .sink({ finished: () => console.log("done") });
 * // logs: done
 * ```
 */
export function ignoreOutput(): <F>(
  upstream: Publisher<unknown, F>,
) => Publisher<never, F, "may be empty" | "may be late"> {
  return operator("ignoreOutput", (upstream) =>
    produce((downstream) => new IgnoreOutput(downstream, upstream)),
  );
}
