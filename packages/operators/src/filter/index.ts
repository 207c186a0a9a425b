export { filter } from "./filter";
