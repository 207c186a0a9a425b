export { maybe } from "./maybe";
export { single } from "./single";
