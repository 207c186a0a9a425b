export { ManualSource } from "./manual-source";
export { type Probe, type ProbeOptions, probe } from "./probe";
export { ProtocolError, type Rule } from "./protocol-error";
export { TestScheduler, type TestSchedulerOptions } from "./test-scheduler";
