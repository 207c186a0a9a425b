/** The iterators and streams that threw, or were closed before their end. They would seem to have finished. */
export const brokenOff = /* @__PURE__ */ new WeakSet<object>();

/** The defect of a stream that comes to the false end of one of those. */
export function brokenOffError(caller: string, advice: string): Error {
  return new Error(`${caller}: the iterator has thrown or been closed, and cannot start again. ${advice}`);
}
