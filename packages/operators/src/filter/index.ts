export { compactMap } from "./compact-map";
export { filter } from "./filter";
export { ignoreOutput } from "./ignore-output";
export { removeDuplicates } from "./remove-duplicates";
export { replaceEmpty } from "./replace-empty";
export { tryCompactMap } from "./try-compact-map";
export { tryFilter } from "./try-filter";
