import type { Cancellable, Publisher } from "@sluice/core";
import { peek } from "./peek";
import { Store } from "./store";
import type { Raise } from "./use-subscription";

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
  private primed = false;

  /** @param predecessor - The feed that an inline pipeline replaces. Its value stands until there is a new one. */
  constructor(
    readonly publisher: Publisher<Output>,
    predecessor?: Feed<Output>,
  ) {
    super(predecessor?.read() ?? {});
    this.restarts = predecessor ? predecessor.restarts + 1 : 0;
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
    claimRender();
    return this.publisher.sink({
      value: (value) => {
        if (this.holds(value)) claimRender();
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

  private holds(value: Output): boolean {
    return "value" in this.snapshot && Object.is(this.snapshot.value, value);
  }
}
