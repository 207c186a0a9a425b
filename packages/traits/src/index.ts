export * from "./build";
export * from "./check";
export * from "./compose";
export * from "./consume";
export * from "./operations";
export type { Immediate, Maybe, MaybeResult, Single } from "./types";
