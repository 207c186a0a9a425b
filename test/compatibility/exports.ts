import { join } from "node:path";
import ts from "typescript";
import { exportsOf } from "../../scripts/samples/program.js";
import { run } from "../packaging/scratch";

const options: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: [],
};

/** What a declaration file exports, with the members that users can reach on each class, interface or type. */
function declaredExports(file: string) {
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  return exportsOf(program, file).map(({ name, symbol, isValue }) => {
    const isType = (symbol.flags & ts.SymbolFlags.Type) !== 0;
    const members = (isType ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [])
      .filter(({ valueDeclaration: declaration }) => !declaration || !isPrivate(declaration))
      .map((member) => checker.symbolToString(member));
    return { name, isValue, isType, members };
  });
}

const isPrivate = (declaration: ts.Declaration) =>
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0;

/** A line for each thing that `specifiers` offer in `project`: in their declarations, to `import` and to `require`. */
export async function listExports(project: string, specifiers: string[]): Promise<string[]> {
  const declared = specifiers.flatMap((specifier) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, join(project, "user.ts"), options, ts.sys);
    if (!resolvedModule) return [];
    return declaredExports(resolvedModule.resolvedFileName).flatMap(({ name, isValue, isType, members }) => [
      ...(isValue ? [`${specifier}: value ${name}`] : []),
      ...(isType ? [`${specifier}: type ${name}`] : []),
      ...members.map((member) => `${specifier}: member ${name}.${member}`),
    ]);
  });
  const main = `(async () => {
    for (const specifier of process.argv.slice(1)) {
      for (const name in await import(specifier)) console.log(specifier + ": import " + name);
      for (const name in require(specifier)) console.log(specifier + ": require " + name);
    }
  })()`;
  return [...declared, ...(await run(project, "node", "-e", main, ...specifiers)).trim().split("\n")];
}
