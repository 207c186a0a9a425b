export { concatMap } from "./concat-map";
export { exhaustMap } from "./exhaust-map";
export { expand } from "./expand";
export { flatMap } from "./flat-map";
export { type GroupByOptions, groupBy } from "./group-by";
export { type MapAsyncOptions, mapAsync } from "./map-async";
export { switchMap } from "./switch-map";
export { switchToLatest } from "./switch-to-latest";
