import {
  addDemand,
  type Completion,
  checkDemand,
  type Demand,
  type Subscriber,
  type Subscription,
} from "@sluice/core";
import type { Rule } from "./protocol-error";
import { show, showCompletion } from "./show";

/** What a {@link Witness} does, and whom it tells. */
export interface Script<Output, Failure> {
  subscribed(): void;
  value(value: Output): Demand | void;
  completed(completion: Completion<Failure>): void;
  broke(rule: Rule, detail: string): void;
  log?(event: () => string): void;
}

/** A subscriber that follows a script, and checks each call that it gets against the protocol. */
export class Witness<Output, Failure> implements Subscriber<Output, Failure> {
  readonly values: Output[] = [];
  completion: Completion<Failure> | undefined = undefined;
  demand: Demand = 0;
  cancelled = false;
  subscription: Subscription | undefined = undefined;
  private receiving = false;

  constructor(private readonly script: Script<Output, Failure>) {}

  get ended(): boolean {
    return this.cancelled || this.completion !== undefined;
  }

  request(demand: Demand): void {
    checkDemand("request", demand);
    this.script.log?.(() => `request(${demand})`);
    this.demand = addDemand(this.demand, demand);
    this.subscription?.request(demand);
  }

  cancel(): void {
    this.script.log?.(() => "cancel()");
    this.cancelled = true;
    this.subscription?.cancel();
  }

  receiveSubscription(subscription: Subscription): void {
    this.script.log?.(() => "subscription");
    if (this.subscription) {
      this.script.broke("subscription first", "A second subscription arrived.");
      return;
    }
    this.subscription = subscription;
    // The test may have asked or cancelled before a late subscription came.
    if (this.cancelled) subscription.cancel();
    else if (this.demand > 0) subscription.request(this.demand);
    this.script.subscribed();
  }

  receive(value: Output): Demand {
    const event = () => `value ${show(value)}`;
    this.admit(event);
    if (this.demand > 0) this.demand--;
    else this.script.broke("within demand", `The ${event()} arrived without demand.`);
    this.values.push(value);
    this.receiving = true;
    try {
      const more = this.script.value(value) ?? 0;
      if (more > 0) {
        this.script.log?.(() => `receive returns ${more}`);
        this.demand = addDemand(this.demand, more);
      }
      return more;
    } finally {
      this.receiving = false;
    }
  }

  receiveCompletion(completion: Completion<Failure>): void {
    this.admit(() => `completion (${showCompletion(completion)})`);
    this.completion ??= completion;
    this.script.completed(completion);
  }

  private admit(event: () => string): void {
    const script = this.script;
    script.log?.(event);
    if (!this.subscription)
      script.broke("subscription first", `The ${event()} arrived before the subscription.`);
    else if (this.completion) script.broke("one completion", `The ${event()} arrived after the completion.`);
    else if (this.cancelled) script.broke("silent after cancel", `The ${event()} arrived after cancel().`);
    else if (this.receiving) script.broke("no re-entry", `The ${event()} arrived inside receive.`);
  }
}
