export { Inlet, type Receiver } from "./blocks/inlet";
export { Junction } from "./blocks/junction";
export type { Outlet } from "./blocks/outlet";
export { Producer, produce } from "./blocks/producer";
export { lift, Relay } from "./blocks/relay";
export { Stage } from "./blocks/stage";
export { Switcher } from "./blocks/switcher";
export { AnyCancellable } from "./cancelling/any-cancellable";
export { CancelBag } from "./cancelling/cancel-bag";
export {
  checkCount,
  checkDuration,
  checkFunction,
  checkHandlers,
  checkOptionalFunction,
  checkOptions,
  checkPublisher,
  checkScheduler,
  refuse,
} from "./checks/checks";
export { addDemand, checkDemand } from "./checks/demand";
export { DeadlockError } from "./defects/deadlock-error";
export {
  type DefectHandler,
  defect,
  discardCompletion,
  reportDefect,
  runCleanup,
  setDefectHandler,
} from "./defects/defect";
export { pour } from "./fusion/pour";
export { fusedStep } from "./fusion/steps";
export { countUses, downstreamOf, relationTo } from "./graph/branches";
export { CircleFinder } from "./graph/circle";
export { watchForDeadlock } from "./graph/deadlock";
export { describeSubscription } from "./graph/describe";
export type { RunningStage, StageStatus } from "./graph/part";
export { setTracer, type Tracer } from "./graph/trace";
export { atOneMoment, type StageInput, type StageView, viewStage } from "./graph/view";
export { onAbort } from "./host/abort";
export { type Blame, callSite } from "./host/call-site";
export { captureContext, type InContext } from "./host/context";
export {
  type Cancellable,
  type Completion,
  type Demand,
  type Ending,
  finished,
  type Result,
  type Scheduler,
  type Shape,
  type Subscriber,
  type Subscription,
} from "./protocol";
export { named, operator } from "./publisher/naming";
export { Publisher } from "./publisher/publisher";
export type { SinkHandlers } from "./publisher/sink";
export type { FailureOf, GenericOperator, Operator, OutputOf, ShapeOf } from "./publisher/types";
export { type BufferOptions, checkBufferOptions, OverflowError, QUEUE_LIMIT } from "./queue/overflow";
export { Queue } from "./queue/queue";
export { always } from "./sources/always";
export { create, type Emitter } from "./sources/create";
export { deferred } from "./sources/deferred";
export { empty } from "./sources/empty";
export { fail } from "./sources/fail";
export { from } from "./sources/from";
export { fromAsyncIterable } from "./sources/from-async-iterable";
export { fromNullable } from "./sources/from-nullable";
export { fromPromise } from "./sources/from-promise";
export { fromResult } from "./sources/from-result";
export { future } from "./sources/future";
export { just } from "./sources/just";
export { never } from "./sources/never";
export { range } from "./sources/range";
export { record } from "./sources/record";
export { announceChange, ObservableObject, revisionOf } from "./state/observable-object";
export type { Published } from "./state/published";
export { type Rememberable, type RememberedState, rememberState } from "./state/remember";
export { CurrentValueSubject } from "./subjects/current-value-subject";
export { PassthroughSubject } from "./subjects/passthrough-subject";
export { ReplaySubject } from "./subjects/replay-subject";
export type { Subject } from "./subjects/subject";
