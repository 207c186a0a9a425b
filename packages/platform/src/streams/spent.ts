/** Web streams that were finished or cancelled. They look empty, so a `retry` would turn a failure into a finish. */
export const spent = /* @__PURE__ */ new WeakSet<ReadableStream>();
