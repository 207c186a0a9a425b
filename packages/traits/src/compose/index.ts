export { preventCancellation } from "./prevent-cancellation";
export { replaceEmptyWithError } from "./replace-empty-with-error";
export { type ZipSingleOptions, zipSingle } from "./zip-single";
