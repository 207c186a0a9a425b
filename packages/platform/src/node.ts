export { fromReadable } from "./node/from-readable";
export { FileError, type ReadFileOptions, readFile } from "./node/read-file";
export { through } from "./node/through";
export { toReadable } from "./node/to-readable";
export { WriteError, type WriteToOptions, writeTo } from "./node/write-to";
