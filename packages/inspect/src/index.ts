export { explain } from "./graph/explain";
export {
  type Amount,
  type LinkSnapshot,
  type Snapshot,
  type StageSnapshot,
  snapshot,
} from "./graph/snapshot";
export { mountInspector } from "./page/mount-inspector";
export { type RunningSubscription, type Trace, trace } from "./tracing/trace";
