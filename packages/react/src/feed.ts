import type { Cancellable, Publisher } from "@sluice/core";
import { peek } from "./peek";
import { sameData } from "./same-data";
import { Store } from "./store";
import type { Raise } from "./use-subscription";

/** How many restarts of an inline pipeline it takes to suspect a loop. */
export const LOOP_LENGTH = 8;

/** The newest value, if there is one. Each new object is a reason to render. */
export type Latest<Output> = { readonly value?: Output };

/** Whether `publisher` has a `value` getter, as current state does. A field of that name may mean anything. */
export function hasCurrentValue<Output>(
  publisher: Publisher<Output>,
): publisher is Publisher<Output> & { value: Output } {
  return "value" in publisher && Object.getOwnPropertyDescriptor(publisher, "value")?.writable === undefined;
}

/** What `usePublisher` knows of one publisher. Making one subscribes to nothing. */
export class Feed<Output> extends Store<Latest<Output>> {
  /** The snapshot of the last committed render. */
  shown: Latest<Output> | undefined = undefined;
  /** How many inline pipelines in a row came before this one. */
  readonly restarts: number;
  /** How many restarts in a row began with a fresh copy of the value before. */
  private copies: number;
  private primed = false;

  /** @param predecessor - The feed that an inline pipeline replaces. Its value stands until there is a new one. */
  constructor(
    readonly publisher: Publisher<Output>,
    predecessor?: Feed<Output>,
  ) {
    super(predecessor?.read() ?? {});
    this.restarts = predecessor ? predecessor.restarts + 1 : 0;
    this.copies = predecessor?.copies ?? 0;
  }

  /** Gives a feed without a value the one that its publisher, an `Immediate`, has ready. */
  prime(): void {
    if (!this.primed && !("value" in this.read())) this.snapshot = peek(this.publisher);
    this.primed = true;
  }

  /** Whether it has asked for a render that is not yet committed. */
  get hasNews(): boolean {
    return this.shown !== undefined && this.shown !== this.read();
  }

  connect(raise: Raise): Cancellable {
    // Starting and finishing can have effects that render the component, such as an activity indicator's. Such
    // a render has to count as this feed's own, or it would restart the pipeline again.
    const claimRender = () => {
      if (this.restarts > 0) this.write({ ...this.snapshot });
    };
    let restarting = this.restarts > 0;
    claimRender();
    return this.publisher.sink({
      value: (value) => {
        const loops = restarting && this.goesInCircles(value);
        restarting = false;
        if (loops || this.holds(value)) claimRender();
        else this.snapshot = { value };
        // A read may have found a current value first, without React learning that it has to render.
        this.write(this.snapshot);
      },
      finished: claimRender,
      failure: raise,
      defect: raise,
    });
  }

  protected override refresh(): void {
    const publisher = this.publisher;
    if (hasCurrentValue(publisher) && !this.holds(publisher.value))
      this.snapshot = { value: publisher.value };
  }

  /**
   * Takes the first value of a restart. A fresh copy is news to whatever depends on the value, such as
   * `useDeferredValue`, whose render restarts the pipeline again. Keeping the old object ends that.
   */
  private goesInCircles(value: Output): boolean {
    const isCopy = !this.holds(value) && sameData(this.snapshot.value, value);
    this.copies = isCopy ? this.copies + 1 : 0;
    return this.copies >= LOOP_LENGTH;
  }

  private holds(value: Output): boolean {
    return "value" in this.snapshot && Object.is(this.snapshot.value, value);
  }
}
