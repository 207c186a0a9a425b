import type { Publisher } from "@sluice/core";
import type { TestScheduler } from "../test-scheduler";

/** What a subscriber does and gets. */
export interface MarbleExpectation<Output, Failure> {
  /** `1` to `9`, `{25}` and `*` request, `!` cancels, and `^` subscribes later than at once. The default is `*`. */
  demand?: string | undefined;
  /** What must arrive. */
  output: string;
  /** What the symbols stand for. By default each is itself, as a string. */
  values?: Readonly<Record<string, Output>> | undefined;
  /** What `#` stands for. By default any failure matches. */
  error?: Failure;
}

/** Makes a source from a diagram. `#` fails with `error`, by default `"error"`. Values wait for demand. */
export type MarbleSource = <Diagram extends string, Output = string, Failure = string>(
  diagram: Diagram,
  values?: Readonly<Record<string, Output>>,
  error?: Failure,
) => Publisher<
  Output,
  string extends Diagram ? NoInfer<Failure> : Diagram extends `${string}#${string}` ? NoInfer<Failure> : never
>;

/** What a marble test is written with. */
export interface MarbleTools {
  /** Give it to whatever uses time. */
  readonly scheduler: TestScheduler;
  /** A source that plays its diagram for each subscriber, from the subscription on. */
  readonly cold: MarbleSource;
  /** A source that plays its diagram once, from time 0, to whoever is subscribed. */
  readonly hot: MarbleSource;
  /** Subscribes, and expects what arrives to match. A string is short for `{ output }`. */
  readonly expectMarbles: <Output, Failure>(
    publisher: Publisher<Output, Failure>,
    expectation: string | MarbleExpectation<NoInfer<Output>, NoInfer<Failure>>,
  ) => void;
  /** Expects when a `cold` or `hot` source is subscribed to (`^`), and when a subscription ends by any route (`!`). */
  readonly expectSubscriptions: (source: Publisher<unknown, unknown>, diagram: string) => void;
  /** Expects what a `cold` or `hot` source is asked for, in the symbols of a demand line. */
  readonly expectRequests: (source: Publisher<unknown, unknown>, diagram: string) => void;
}

/** The options of `marbles`. */
export interface MarbleOptions {
  /** How many virtual milliseconds a frame takes. The default is 1. */
  frameMs?: number | undefined;
}
