export { ActivityTracker, type ReadonlyPublished } from "./activity-tracker";
export { type BreakpointConditions, breakpoint } from "./breakpoint";
export { breakpointOnError } from "./breakpoint-on-error";
export { finalize } from "./finalize";
export { handleEvents } from "./handle-events";
export { print } from "./print";
export type { EventHooks } from "./tap";
export { trackActivity } from "./track-activity";
