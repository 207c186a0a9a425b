// Work behind `preventCancellation` goes on when it is cancelled. An operation has to keep its slot for that long,
// and may be any number of stages further down. The one thing that reaches from there to here is the cancellation.

let wait: (() => () => void) | undefined;

/** Calls `cancel`. `then` is called once all work that outlives it is over, and the result has been called too. */
export function cancelThen(cancel: () => void, then: () => void): () => void {
  const outer = wait;
  let left = 1;
  const leave = () => {
    if (--left === 0) then();
  };
  wait = () => {
    left++;
    return leave;
  };
  cancel();
  wait = outer;
  return leave;
}

/** Says that work outlives the cancellation under way. The result, if anyone cares, is to be called at its end. */
export const outlive = (): (() => void) | undefined => wait?.();
