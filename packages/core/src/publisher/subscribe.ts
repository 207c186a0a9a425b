import { Guard } from "../chain/guard";
import { nobody } from "../chain/nobody";
import { checkFunction } from "../checks/checks";
import { shared } from "../copies";
import { defect } from "../defects/defect";
import { checkStack } from "../defects/stack-overflow";
import { type Label, makeLabel } from "../graph/label";
import type { MaybePart } from "../graph/part";
import type { Subscriber } from "../protocol";

/** `subscriber` itself if it is a building block, or else a guard in front of it. */
export function guarded<Input, Failure>(subscriber: Subscriber<Input, Failure>): Subscriber<Input, Failure> {
  if ((subscriber as MaybePart | undefined)?._readPart) return subscriber;
  checkFunction("subscribe", "receive", subscriber?.receive);
  checkFunction("subscribe", "receiveSubscription", subscriber.receiveSubscription);
  return new Guard(subscriber, makeLabel("subscriber"));
}

/** Starts a stream for a subscriber that keeps the rules. An exception on the way becomes its defect. */
export function connect<Input, Failure>(
  source: { _startStream(downstream: Subscriber<Input, Failure>, label: Label): void },
  subscriber: Subscriber<Input, Failure>,
  label: Label,
): void {
  shared().tracer?.subscribing(subscriber);
  try {
    source._startStream(subscriber, label);
  } catch (cause) {
    checkStack((subscriber as MaybePart)._chainEnd, cause);
    subscriber.receiveSubscription(nobody);
    subscriber.receiveCompletion(defect(cause));
  }
}
