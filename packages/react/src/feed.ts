import type { Cancellable, Publisher, RememberedState } from "@sluice/core";
import { peek } from "./peek";
import { looksAlike, sameData } from "./same-data";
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

/** Peeks at a pipeline that is only being compared. If it throws, it will do so again where that counts. */
function sample<Output>(publisher: Publisher<Output>): Latest<Output> {
  try {
    return peek(publisher);
  } catch {
    return {};
  }
}

/** What `usePublisher` knows of one publisher. Making one subscribes to nothing. */
export class Feed<Output> extends Store<Latest<Output>> {
  /** The snapshot of the last committed render. */
  shown: Latest<Output> | undefined = undefined;
  /** How many inline pipelines in a row came before this one, not counting renewals. */
  readonly restarts: number;
  /** How many of those in a row gave a new value. */
  readonly churn: number;
  /**
   * Why it has asked for the render that is not yet reviewed: for a value that came after the start, or for anything
   * else. React may have batched that render with a change of props, which the running pipeline knows nothing of.
   */
  unreviewed: "update" | "other" | undefined = undefined;
  /** Whether its last update came while the page handled an event, whose handler may have set state too. */
  updatedInEvent = false;
  /** Whether a review after the commit has found that it has to be renewed. */
  outdated = false;
  /** How many restarts in a row began with a fresh copy of the value before. */
  private copies: number;
  /** How many values it gave on being subscribed to; until then, its predecessor. */
  private valuesAtOnce: number;
  private gaveNews = false;
  private primed = false;
  private served: Latest<Output> | undefined = undefined;

  /**
   * @param predecessor - The feed that an inline pipeline replaces. Its value stands until there is a new one.
   * @param renewal - Whether it does so in a render that the predecessor asked for.
   */
  constructor(
    readonly publisher: Publisher<Output>,
    predecessor?: Feed<Output>,
    private readonly renewal = false,
  ) {
    super(predecessor?.read() ?? {});
    this.restarts = predecessor ? predecessor.restarts + Number(!renewal) : 0;
    this.copies = predecessor?.copies ?? 0;
    this.valuesAtOnce = predecessor?.valuesAtOnce ?? 0;
    this.churn = predecessor && !renewal && predecessor.gaveNews ? predecessor.churn + 1 : 0;
  }

  /** Takes the value that its publisher, an `Immediate`, has ready, so that the first render shows no other. */
  prime(): void {
    if (this.primed) return;
    this.primed = true;
    if (!("value" in this.read())) {
      this.snapshot = peek(this.publisher);
    } else if (this.answersAtOnce) {
      const first = sample(this.publisher);
      if ("value" in first && !sameData(first.value, this.snapshot.value)) this.take(first.value as Output);
    }
  }

  /** The snapshot that the server rendered. */
  readServed(state: RememberedState | undefined): Latest<Output> {
    if (!this.served && state?.changed) {
      const { publisher } = this;
      this.served = state.read(() => {
        if (hasCurrentValue(publisher)) return { value: publisher.value };
        return this.primed ? peek(publisher) : {};
      });
    }
    return this.served ?? this.read();
  }

  /** Whether subscribing gives one value at once. Only such a pipeline is peeked at for a comparison. */
  get answersAtOnce(): boolean {
    return this.valuesAtOnce === 1;
  }

  /** Whether it has asked for a render that is not yet committed. */
  get hasNews(): boolean {
    return this.shown !== undefined && this.shown !== this.read();
  }

  /**
   * Decides between the running pipeline and `rebuilt`, in a render that the running one asked for. Where a new
   * subscription gives just what is shown, as for a view of current state, renewing loses nothing, and takes up the
   * props. Any other pipeline has state or work under way, and is kept although that is `"unsure"`.
   */
  review(rebuilt: Publisher<Output>): "keep" | "renew" | "unsure" {
    if (!this.unreviewed) return "keep";
    if (!this.answersAtOnce) return "unsure";
    const afresh = sample(this.publisher);
    if (!("value" in afresh && looksAlike(afresh.value, this.snapshot.value))) return "unsure";
    // Renewing after every start would start each request twice.
    return this.unreviewed === "other" && sameData(afresh, sample(rebuilt)) ? "keep" : "renew";
  }

  /** Asks for a render, so that one which the pipeline's effects cause counts as its own and does not restart it. */
  claimRender(): void {
    this.write({ ...this.snapshot });
  }

  /** Has the next render reviewed. A renewal is exempt, or a pipeline that is never the same would be renewed for ever. */
  private askForReview(): void {
    if (!this.renewal) this.unreviewed ??= "other";
  }

  connect(raise: Raise): Cancellable {
    // Starting and finishing can have effects that render the component, such as an activity indicator's.
    const claimRender = () => {
      if (this.restarts === 0) return;
      this.askForReview();
      this.claimRender();
    };
    let restarting = this.restarts > 0;
    let starting = true;
    this.valuesAtOnce = 0;
    claimRender();
    const subscription = this.publisher.sink({
      value: (value) => {
        const loops = restarting && this.goesInCircles(value);
        restarting = false;
        if (starting) this.valuesAtOnce++;
        if (loops || this.holds(value)) {
          claimRender();
        } else {
          this.take(value);
          if (starting) this.askForReview();
          else this.noteUpdate();
        }
        // A read may have found a current value first, without React learning that it has to render.
        this.write(this.snapshot);
      },
      finished: claimRender,
      failure: raise,
      defect: raise,
    });
    starting = false;
    return subscription;
  }

  protected override refresh(): void {
    const publisher = this.publisher;
    if (hasCurrentValue(publisher) && !this.holds(publisher.value))
      this.snapshot = { value: publisher.value };
  }

  private take(value: Output): void {
    this.snapshot = { value };
    this.gaveNews = true;
  }

  private noteUpdate(): void {
    this.unreviewed = "update";
    this.updatedInEvent = Boolean((globalThis as { event?: { eventPhase?: number } }).event?.eventPhase);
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
