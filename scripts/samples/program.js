import { join } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "../workspace.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);

const options = {
  ...ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, root).options,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  checkJs: true,
  allowJs: true,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: Object.fromEntries(
    entryPoints.flatMap(({ specifier, source }) =>
      [specifier, specifier.slice(1)].map((name) => [name, [source]]),
    ),
  ),
};

const parsed = new Map();

/**
 * A program of the packages' source. Files on disk are parsed once, however many programs there are.
 * @param {string[]} rootNames
 */
export function createProgram(rootNames) {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, parse(file, ...rest));
    return parsed.get(file);
  };
  return ts.createProgram(rootNames, options, host);
}

/**
 * Every name that a module exports, with the symbol that it stands for.
 * @param {ts.Program} program
 * @param {string} file
 */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing, or is not a module.`);
  return checker.getExportsOfModule(module).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const typeOnly = alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    return { name: alias.name, symbol, isValue: !typeOnly && (symbol.flags & ts.SymbolFlags.Value) !== 0 };
  });
}

/** @type {(ReturnType<typeof exportsOf>[number] & { entry: import("../workspace.js").EntryPoint })[] | undefined} */
let exported;

/** The exports of every entry point. */
export function publicExports() {
  if (exported) return exported;
  const program = createProgram(entryPoints.map(({ source }) => source));
  exported = entryPoints.flatMap((entry) =>
    exportsOf(program, entry.source).map((found) => ({ entry, ...found })),
  );
  return exported;
}
