export {
  type EventEmitterLike,
  type EventOf,
  type EventTargetLike,
  type FromEventOptions,
  fromEvent,
} from "./events/from-event";
export { type DecodeTextOptions, decodeText, InvalidTextError } from "./text/decode-text";
export { type LinesOptions, LineTooLongError, lines } from "./text/lines";
