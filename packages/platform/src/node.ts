export { fromReadable } from "./node/from-readable";
export { FileError, type ReadFileOptions, readFile } from "./node/read-file";
export { toReadable } from "./node/to-readable";
export { WriteError, type WriteToOptions, writeTo } from "./node/write-to";
