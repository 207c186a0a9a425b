export { ServerState, type ServerStateProps } from "./server-state";
export { useBinding } from "./use-binding";
export { useObservedObject } from "./use-observed-object";
export { useOnReceive } from "./use-on-receive";
export { usePublisher } from "./use-publisher";
export { type SingleState, useSingle } from "./use-single";
export { useStateObject } from "./use-state-object";
