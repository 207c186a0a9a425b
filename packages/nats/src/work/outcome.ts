import type { Publisher, ShapeOf } from "@sluice/core";
import type { DeadLetter } from "../format/dead-letter";

/** What a worker did with one message. */
export type Outcome<Value, Result = unknown> =
  /** The handler succeeded with `result`, and the message was acknowledged. */
  | { kind: "done"; value: Value; result: Result }
  /** Attempt number `attempt` failed, and the message comes back in `delay` milliseconds. */
  | { kind: "retrying"; value: Value; error: unknown; attempt: number; delay: number }
  /** The message was stored as a dead letter. It has no `value` if it is `"undecodable"` or `"crashed"`. */
  | {
      kind: "dead";
      value: Value | undefined;
      error: unknown;
      attempts: number;
      reason: DeadLetter["reason"];
    };

/** What a promise resolves to, or the last value of a publisher. */
export type ResultOf<Returned> =
  Awaited<Returned> extends infer Settled
    ? Settled extends Publisher<infer Output, unknown>
      ? Output | ("may be empty" extends ShapeOf<Settled> ? undefined : never)
      : Settled
    : never;
