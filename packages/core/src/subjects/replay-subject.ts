import { checkCount } from "../checks/checks";
import { defect } from "../defects/defect";
import { OverflowError, QUEUE_LIMIT } from "../queue/overflow";
import { Queue } from "../queue/queue";
import { Hub } from "./hub";
import { Subject } from "./subject";

/**
 * Gives each new subscriber the last `size` values, then the live ones or the completion. With a size of
 * `Infinity` it keeps all, and ends with an `OverflowError` defect at one more than 1,048,576.
 *
 * @example
 * ```ts
 * const recent = new ReplaySubject<number>(2);
 * for (const n of [1, 2, 3]) recent.send(n);
 * recent.sink(console.log);
 * // logs: 2, 3
 * ```
 */
export class ReplaySubject<Output = void, Failure = never> extends Subject<Output, Failure> {
  constructor(size: number) {
    checkCount("ReplaySubject", "size", size);
    const limit = size === Infinity ? QUEUE_LIMIT : size;
    const hub = new Hub<Output, Failure>("ReplaySubject", { size: Math.max(limit, QUEUE_LIMIT) });
    const history = new Queue<Output>(Infinity);
    const send = (value: Output) => {
      if (hub.completion) return;
      history.push(value);
      if (history.size > size) history.shift();
      if (history.size <= limit) return hub.send(value);
      history.clear();
      const advice = `ReplaySubject(Infinity) is full at its limit of ${limit} values. Give it a finite size.`;
      this.receiveCompletion(defect(new OverflowError(limit, advice)));
    };
    super(hub, send, function* () {
      for (let index = 0; index < history.size; index++) yield history.at(index);
    });
  }
}
