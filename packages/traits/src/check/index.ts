export { assertImmediate } from "./assert-immediate";
export { assertMaybe } from "./assert-maybe";
export { assertSingle } from "./assert-single";
export { TraitViolationError } from "./trait-violation-error";
export { uncheckedImmediate, uncheckedMaybe, uncheckedSingle } from "./unchecked";
