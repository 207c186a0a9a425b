export { buffer } from "./buffer";
