import { type Completion, defect } from "@sluice/core";
import type { BrokerError } from "./broker-error";

/** How an exception from talking to the broker ends a stream. Anything but a `BrokerError` is a bug. */
export function endingOf(thrown: unknown): Completion<BrokerError> {
  const error = thrown as BrokerError | undefined;
  return error?.name === "BrokerError" ? { kind: "failure", error } : defect(thrown);
}
