export { type CollectByTimeOptions, collectByTime } from "./collect-by-time";
export { debounce } from "./debounce";
export { delay } from "./delay";
export { measureInterval } from "./measure-interval";
export type { TimeOptions } from "./options";
export { receiveOn } from "./receive-on";
export { subscribeOn } from "./subscribe-on";
export { type ThrottleOptions, throttle } from "./throttle";
export { TimeoutError, timeout } from "./timeout";
