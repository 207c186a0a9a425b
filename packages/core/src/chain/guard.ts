import type { AnyCancellable } from "../cancelling/any-cancellable";
import { checkDemand } from "../checks/demand";
import { CLEANUPS } from "../copies";
import { defect, reportDefect, runCleanup } from "../defects/defect";
import { checkStack } from "../defects/stack-overflow";
import type { Label } from "../graph/label";
import type { MaybePart, Reading } from "../graph/part";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { Link } from "./link";
import { nobody } from "./nobody";

/**
 * Stands between the library and a hand-written subscriber or publisher, so that the stages in between can trust
 * each other. It checks demand and stops exceptions in both directions. It is also what users hold to cancel.
 */
export class Guard<Input, Failure>
  extends Link<Input, Failure>
  implements Subscriber<Input, Failure>, AnyCancellable
{
  declare [CLEANUPS]: (() => void)[] | undefined;
  private subscribed = false;
  private asked = false;
  /** The value handler of a `sink`, until the end. */
  _handle: ((value: Input) => void) | undefined;

  /** @param handle - Takes the values in place of `downstream`, which saves `sink` a polymorphic call for each. */
  constructor(downstream: Subscriber<Input, Failure>, label: Label, handle?: (value: Input) => void) {
    super(downstream);
    this[CLEANUPS] = [];
    this._handle = handle;
    this._stageLabel = label;
    this._chainEnd = (downstream as MaybePart)._chainEnd ?? this;
    this.cancel = this.cancel.bind(this);
  }

  get ended(): boolean {
    return this.downstream === nobody;
  }

  override receiveSubscription(subscription: Subscription): void {
    try {
      if (this.subscribed || this.downstream === nobody) {
        subscription.cancel();
      } else {
        this.subscribed = true;
        this.upstream = subscription;
        this.downstream.receiveSubscription(this);
      }
    } catch (cause) {
      this._crash(cause);
    }
  }

  receive(value: Input): Demand {
    const handle = this._handle;
    let more = 0;
    try {
      if (handle !== undefined) handle(value);
      else more = this.downstream.receive(value) ?? 0;
    } catch (cause) {
      this._crash(cause);
    }
    return more === 0 ? 0 : this.checked(more);
  }

  override request(demand: Demand): void {
    checkDemand("request", demand);
    if (demand === 0) return;
    this.asked = true;
    try {
      this.upstream.request(demand);
    } catch (cause) {
      this.end(defect(cause));
    }
  }

  override cancel(): void {
    const cleanups = this[CLEANUPS];
    const upstream = this.upstream;
    this[CLEANUPS] = this._handle = undefined;
    this.upstream = this.downstream = nobody;
    try {
      upstream.cancel();
    } catch (cause) {
      reportDefect(cause);
    }
    if (cleanups) for (const cleanup of cleanups) runCleanup(cleanup);
  }

  /** Ends the stream from outside its chain, which may not have got as far as the subscription. */
  complete(completion: Completion<never>): void {
    this.receiveSubscription(nobody);
    this.end(completion);
  }

  store(bag: { add(cancellable: AnyCancellable): unknown }): this {
    bag.add(this);
    return this;
  }

  [Symbol.dispose](): void {
    this.cancel();
  }

  override _readPart(): Reading {
    return { ...super._readPart(), asked: this.asked };
  }

  protected override end(completion: Completion<Failure>): Demand {
    if (completion.kind === "defect" && this.isStranded(completion.cause)) return 0;
    try {
      super.end(completion);
    } catch (cause) {
      reportDefect(cause);
    }
    return 0;
  }

  /** The demand that the subscriber returned, or 0 and a defect if it is none. */
  private checked(demand: Demand): Demand {
    try {
      checkDemand("receive", demand);
      return demand;
    } catch (cause) {
      return this.end(defect(cause));
    }
  }

  /** The subscriber threw. */
  _crash(cause: unknown): void {
    if (this.isStranded(cause)) return;
    this.cancel();
    reportDefect(cause);
  }

  /** After a stack overflow it stops its source, and stays open for the defect that explains it. */
  private isStranded(cause: unknown): boolean {
    const stranded = checkStack(this._chainEnd, cause);
    if (stranded) runCleanup(() => this.upstream.cancel());
    return stranded;
  }
}
