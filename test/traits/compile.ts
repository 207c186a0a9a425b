import { packages } from "./packages";

export const exported = Object.assign({}, ...Object.values(packages));

/** A row's expression as a function of the scope and the publishers `a` and `b`. */
export function compile(expression: string) {
  const names = [...new Set(expression.match(/\w+/g))].filter((name) => name in exported);
  const source = `const { ${names} } = exported; return (scope, a, b) => { with (scope) return ${expression}; };`;
  return new Function("exported", source)(exported);
}
