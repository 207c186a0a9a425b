import type { Demand } from "@sluice/core";
import type { Packed } from "./pack";

/**
 * What `fromPort` sends. A browser's worker drops the messages that come before it listens, so `subscribe` is
 * repeated on `ready`, and ignored for a known id. An id stays known until `cancel`, which follows every ending.
 */
export type ToPublisher =
  | { sluice: "subscribe"; id: string; demand: Demand; request?: unknown }
  | { sluice: "request"; id: string; demand: Demand }
  | { sluice: "cancel"; id: string };

/** What `expose` sends. */
export type ToSubscriber =
  | { sluice: "ready" }
  | { sluice: "withdrawn" }
  | { sluice: "subscribed"; id: string }
  | { sluice: "lock"; id: string; name: string }
  | { sluice: "values"; id: string; values: unknown[] }
  | { sluice: "finished"; id: string }
  | { sluice: "failure" | "defect" | "uncloneable"; id: string; thrown: Packed };

/** `gone` comes from either side of a port that is being closed in a browser. */
export type Message = ToPublisher | ToSubscriber | { sluice: "gone" };

/** A name that no other thread or copy of this package comes up with. */
export function uniqueName(): string {
  return `sluice-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
}
