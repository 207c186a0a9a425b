export { FileError, type ReadFileOptions, readFile } from "./node/read-file";
export { WriteError, type WriteToOptions, writeTo } from "./node/write-to";
