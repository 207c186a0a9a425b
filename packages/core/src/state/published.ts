import type { CancelBag } from "../cancelling/cancel-bag";
import { ASSIGN_BAG } from "../copies";
import { makeLabel } from "../graph/label";
import { PlainSource } from "../publisher/source";
import { NEWEST_ONLY } from "../subjects/current-value-subject";
import { Hub } from "../subjects/hub";

/**
 * A property of an `ObservableObject`: a publisher of its current value and each change, which never ends.
 * A subscriber without demand gets only the newest value.
 *
 * @example
 * ```ts
 * class Counter extends ObservableObject {
 *   count = this.published(0);
 * }
 * const counter = new Counter();
 * counter.count.sink(console.log);
 * counter.count.value++;
 * // logs: 0, 1
 * ```
 */
export class Published<in out Value> extends PlainSource<Value, never, "may emit many"> {
  /** @internal */
  _value: Value;
  /** @internal */
  readonly _hub: Hub<Value, never>;
  /** @internal Where `assign` keeps its subscription. */
  declare readonly [ASSIGN_BAG]: CancelBag;
  /** @internal */
  readonly _changed: (previous: Value, value: Value) => void;

  /** @internal */
  constructor(initial: Value, bag: CancelBag, changed: (previous: Value, value: Value) => void) {
    super(makeLabel("Published"), (downstream, label) => this._hub.add(downstream, label, [this._value]));
    this._value = initial;
    this._hub = new Hub("Published", NEWEST_ONLY);
    this[ASSIGN_BAG] = bag;
    this._changed = changed;
  }

  /** Setting it stores the value, then tells its subscribers, then its object's `changes`; an equal value too. */
  get value(): Value {
    return this._value;
  }

  set value(value: Value) {
    const previous = this._value;
    this._value = value;
    this._hub.send(value);
    this._changed(previous, value);
  }
}
