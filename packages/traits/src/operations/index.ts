export { asOperation } from "./as-operation";
export { makeOperation } from "./make-operation";
export { type Operation, OperationCancelledError, type OperationOptions } from "./operation";
export { OperationQueue, type OperationQueueOptions } from "./operation-queue";
