import { checkCount, checkOptions, type GenericOperator, type Publisher, produce } from "@sluice/core";
import type { UnlessPositive } from "../flow/unless-positive";
import { DEFAULT_LEAD, Fanout } from "./fanout";

/** The options of {@link share}. */
export interface ShareOptions {
  /** How many of the latest values a new subscriber gets first. The default is 0; `Infinity` holds 1,048,576. */
  replay?: number | undefined;
  /** How many values the fastest subscriber may be ahead of the slowest, from 1 up. The default is 1,024. */
  lead?: number | undefined;
}

/** One run of upstream, from its first subscriber to its last. */
class Run<Value, Failure> extends Fanout<Value, Failure> {
  private abandoned = false;

  get joinable(): boolean {
    return this.completion ? this.completion.kind === "finished" && this.replay > 0 : !this.abandoned;
  }

  override memberBegan(): void {
    this.connect();
  }

  protected override deserted(): void {
    this.abandoned = true;
    this.history.clear();
    this.disconnect();
  }
}

/**
 * Lets all subscribers share one subscription to upstream. The first starts it and the last to leave cancels it.
 * After that, or after the end, the next subscriber starts it again. With `replay`, a new subscriber first gets
 * the latest values, and a run that finished is kept for good; one that failed or was cancelled is not.
 *
 * Asks upstream for what the fastest subscriber asks, until that one is `lead` values ahead of the slowest. No
 * subscriber loses a value, so one that stops asking holds up the others until it cancels.
 *
 * @example
 * ```ts
 * const numbers = from([1, 2, 3]).pipe(share({ replay: 1 }));
 * numbers.sink(console.log);
 * numbers.sink(console.log);
 * // logs: 1, 2, 3, 3
 * ```
 */
export function share<Replay extends number>(
  options: ShareOptions & { replay: Replay },
): GenericOperator<never, "may be late" | UnlessPositive<Replay, "may be empty">>;
export function share(options?: ShareOptions): GenericOperator<never, "may be empty" | "may be late">;
export function share(options: ShareOptions = {}): GenericOperator {
  checkOptions("share", options);
  const { replay = 0, lead = DEFAULT_LEAD } = options;
  checkCount("share", "replay", replay);
  checkCount("share", "lead", lead, 1);
  return <T, F>(upstream: Publisher<T, F>) => {
    let run: Run<T, F> | undefined;
    return produce<T, F, never>((downstream) => {
      if (!run?.joinable) run = new Run(upstream, lead, replay);
      return run.join(downstream);
    });
  };
}
