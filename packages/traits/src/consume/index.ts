export type { PromiseOptions } from "./await-result";
export { fireAndForget, fireAndForgetIgnoringFailure } from "./fire-and-forget";
export { sinkMaybe } from "./sink-maybe";
export type { SinkResultOptions } from "./sink-result";
export { sinkSingle } from "./sink-single";
export { toPromise } from "./to-promise";
export { toResult } from "./to-result";
