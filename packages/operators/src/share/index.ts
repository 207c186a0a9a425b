export { autoconnect } from "./autoconnect";
export type { ConnectablePublisher } from "./connectable";
export { fork } from "./fork";
export { makeConnectable } from "./make-connectable";
export { multicast } from "./multicast";
export { type ShareOptions, share } from "./share";
