import { OverflowError, QUEUE_LIMIT } from "./overflow";

const FIRST_CAPACITY = 4;
/** An emptied queue gives back storage larger than this, so that one burst does not cost memory for good. */
const KEPT_CAPACITY = 1024;

/**
 * A first-in first-out ring with constant-time `push` and `shift`. It allocates storage on the first `push`.
 *
 * @example
 * ```ts
 * const queue = new Queue<string>();
 * queue.push("a");
 * queue.push("b");
 * console.log(queue.shift(), queue.size);
 * // logs: a 1
 * ```
 */
export class Queue<in out Value> {
  /** How many values are waiting. */
  size = 0;
  private head = 0;
  private slots: (Value | undefined)[] | undefined = undefined;

  constructor(private readonly limit: number = QUEUE_LIMIT) {}

  /** Adds a value at the back. Throws an `OverflowError` if the queue is at its limit. */
  push(value: Value): void {
    if (this.size >= this.limit) throw new OverflowError(this.limit);
    let slots = this.slots;
    if (slots === undefined || this.size === slots.length) slots = this.grow();
    slots[(this.head + this.size++) & (slots.length - 1)] = value;
  }

  /** Removes and returns the oldest value. The queue must not be empty. */
  shift(): Value {
    const slots = this.slots as (Value | undefined)[];
    const value = slots[this.head] as Value;
    slots[this.head] = undefined;
    this.head = (this.head + 1) & (slots.length - 1);
    if (--this.size === 0 && slots.length > KEPT_CAPACITY) this.clear();
    return value;
  }

  /** The value `index` places behind the oldest. `index` must be less than `size`. */
  at(index: number): Value {
    const slots = this.slots as Value[];
    return slots[(this.head + index) & (slots.length - 1)] as Value;
  }

  /** Drops every value. */
  clear(): void {
    this.slots = undefined;
    this.head = this.size = 0;
  }

  private grow(): (Value | undefined)[] {
    const slots = new Array<Value | undefined>(this.size * 2 || FIRST_CAPACITY);
    for (let index = 0; index < this.size; index++) slots[index] = this.at(index);
    this.head = 0;
    this.slots = slots;
    return slots;
  }
}
