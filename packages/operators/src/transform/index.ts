export { map } from "./map";
export { scan } from "./scan";
