import { shared } from "../copies";

export interface Labelled {
  /** @internal */
  readonly _stageLabel?: Label | undefined;
}

/** What a publisher, and each stage that runs for it, knows of where it came from. */
export interface Label {
  /** Its operator's name. Undefined if the author gave none. */
  readonly name: string | undefined;
  /** The publisher that it was piped from. */
  readonly upstream: Labelled | undefined;
  /** The other publishers that it is made of. */
  readonly inputs: readonly Labelled[] | undefined;
  /** Where it was built, if a tracer was listening. */
  readonly site: unknown;
}

export function locate(): unknown {
  return shared().tracer?.locate();
}

export function makeLabel(name?: string, upstream?: Labelled, inputs?: readonly Labelled[]): Label {
  return { name, upstream, inputs, site: locate() };
}

/**
 * Makes the labels of a source that `flatMap` may build for every value. Unless a tracer wants their lines, they are
 * all one object.
 */
export function labelMaker(name: string): () => Label {
  const untraced = { name, upstream: undefined, inputs: undefined, site: undefined };
  return () => (shared().tracer ? makeLabel(name) : untraced);
}

/** How many stages a log shows. A graph that uses a publisher twice at each level has exponentially many. */
const MOST_SHOWN = 100;

/** A publisher's chain, as in `zip(range, from → map) → filter`. */
export function showChain(publisher: Labelled): string {
  let left = MOST_SHOWN;
  const show = (each: Labelled): string => {
    if (left-- <= 0) return "…";
    const { name = "custom", upstream, inputs = [] } = each._stageLabel ?? {};
    const before = upstream ? `${show(upstream)} → ` : "";
    const others = inputs.slice(0, Math.max(left, 0) + 1).map(show);
    return before + name + (others.length > 0 ? `(${others.join(", ")})` : "");
  };
  return show(publisher);
}
