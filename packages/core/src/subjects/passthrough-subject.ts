import { type BufferOptions, checkBufferOptions } from "../queue/overflow";
import { Hub } from "./hub";
import { Subject } from "./subject";

/**
 * Passes each value to those who are subscribed at the time. For a subscriber without demand, values are queued as
 * `buffer` says. A subscriber that comes after the end gets only the completion.
 *
 * @example
 * ```ts
 * const names = new PassthroughSubject<string>();
 * names.send("unheard");
 * names.sink(console.log);
 * names.send("Ada");
 * // logs: Ada
 * ```
 */
export class PassthroughSubject<Output = void, Failure = never> extends Subject<Output, Failure> {
  constructor(buffer?: BufferOptions) {
    checkBufferOptions("PassthroughSubject", buffer);
    const hub = new Hub<Output, Failure>("PassthroughSubject", buffer);
    super(hub, (value) => hub.send(value));
  }
}
