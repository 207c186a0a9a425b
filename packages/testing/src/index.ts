export { ManualSource } from "./manual-source";
export { type Probe, type ProbeOptions, probe } from "./probe";
export { ProtocolError, type Rule } from "./protocol-error";
export { TestScheduler, type TestSchedulerOptions } from "./test-scheduler";
export type { VerifyContext, VerifyOperatorOptions, VerifyOptions } from "./verify/options";
export { verifyOperator } from "./verify/verify-operator";
export { verifyPublisher } from "./verify/verify-publisher";
