export { BrokerError, type BrokerErrorReason } from "./broker/broker-error";
export type { BrokerConnection } from "./broker/connection";
export type { DeadLetter } from "./format/dead-letter";
export { type PublishToOptions, publishTo } from "./publish-to";
export { type WorkQueue, type WorkQueueOptions, workQueue } from "./queue/work-queue";
export type { WorkBatchesOptions, WorkOptions } from "./work/options";
export type { Outcome } from "./work/outcome";
export { work, workBatches } from "./work/work";
