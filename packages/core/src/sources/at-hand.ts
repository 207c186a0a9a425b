import type { Publisher } from "../publisher/publisher";

/** A source that may have all its values in an array already. */
export interface AtHand<Output> {
  readonly _valuesAtHand: readonly Output[] | undefined;
}

export function valuesAtHand<Output>(publisher: Publisher<Output, unknown>): readonly Output[] | undefined {
  return (publisher as Partial<AtHand<Output>>)._valuesAtHand;
}
