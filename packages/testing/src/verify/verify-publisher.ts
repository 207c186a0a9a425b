import { callSite, checkFunction, type OutputOf, type Publisher } from "@sluice/core";
import { contextStorage } from "./contexts";
import { type Case, checkVerifyOptions, examineOrdinary, examineStack, inTurn } from "./examine";
import type { VerifyContext, VerifyOptions } from "./options";

/**
 * Checks a publisher against the protocol. It builds one anew for each of many subscribers: without demand, slow,
 * unlimited, asking and cancelling from inside `receive`, and cancelling at every point. It rejects with a
 * `ProtocolError` that names the first broken rule and lists the events that led there.
 *
 * @example
 * ```ts
 * await verifyPublisher(({ scheduler }) => timer(1000, { scheduler }), { values: [0] });
 * console.log("conforms");
 * // logs: conforms
 * ```
 */
export function verifyPublisher<P extends Publisher<unknown, unknown>>(
  build: (context: VerifyContext) => P | PromiseLike<P>,
  options: VerifyOptions<OutputOf<NoInfer<P>>> = {},
): Promise<void> {
  checkFunction("verifyPublisher", "build", build);
  const checked = checkVerifyOptions("verifyPublisher", options);
  const storage = contextStorage();
  return inTurn(callSite(verifyPublisher), async () => {
    for (const asynchronous of [false, true]) {
      const subject: Case = {
        setting: asynchronous ? "the publisher, with asynchronous inputs" : "the publisher",
        asynchronous,
        build: ({ context }) => build(context),
        options: checked,
        storage,
      };
      const { ordinary } = await examineOrdinary(subject);
      await examineStack(subject);
      if (ordinary.surroundings.sources === 0) return;
    }
  });
}
