import {
  type Demand,
  finished,
  lift,
  operator,
  type Publisher,
  Relay,
  refuse,
  type Shape,
} from "@sluice/core";
import type { StreamEvent } from "./materialize";

type ValueIn<Event> = Event extends { kind: "value"; value: infer Value } ? Value : never;
type FailureIn<Event> = Event extends { kind: "failure"; error: infer Failure } ? Failure : never;

class Dematerialize<Event extends StreamEvent<unknown, unknown>, Failure> extends Relay<
  Event,
  Failure,
  ValueIn<Event>,
  Failure | FailureIn<Event>
> {
  protected value(given: Event): Demand {
    const event = given as StreamEvent<ValueIn<Event>, FailureIn<Event>>;
    switch (event?.kind) {
      case "value":
        return this.downstream.receive(event.value);
      case "finished":
        return this.end(finished);
      case "failure":
        return this.end(event);
      default:
        return refuse("dematerialize", "each value", 'of kind "value", "finished" or "failure"', event);
    }
  }
}

/**
 * Undoes `materialize`: emits the value of each event, and ends at the first that is a finish or failure. Asks
 * upstream for what downstream asks, so such an ending needs demand.
 *
 * @example
 * ```ts
 * from<StreamEvent<number, string>>([
 *   { kind: "value", value: 1 },
 *   { kind: "failure", error: "lost" },
 * ])
 *   .pipe(dematerialize())
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, lost
 * ```
 */
export function dematerialize(): <Event extends StreamEvent<unknown, unknown>, F, S extends Shape>(
  upstream: Publisher<Event, F, S>,
) => Publisher<ValueIn<Event>, F | FailureIn<Event>, S | "may be empty" | "may be late"> {
  return operator("dematerialize", (upstream) =>
    lift(upstream, (downstream) => new Dematerialize(downstream)),
  );
}
