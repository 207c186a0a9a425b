/** @import { Problem, Sample, WrittenSample } from "./sample.js" */
import { sep } from "node:path";
import ts from "typescript";
import { createProgram, publicExports } from "./program.js";

/**
 * The imports that a doc comment leaves out: each name that the sample uses, a package exports and it does not declare.
 * @param {Sample} sample
 */
export function impliedImports(sample) {
  const source = ts.createSourceFile(sample.name, sample.code, ts.ScriptTarget.Latest, true);
  const used = new Set();
  const declared = new Set();
  (function visit(/** @type {ts.Node} */ node) {
    if (ts.isIdentifier(node)) {
      if (declaresAtTop(node)) declared.add(node.text);
      else if (!namesItsParent(node) || ts.isShorthandPropertyAssignment(node.parent)) used.add(node.text);
    }
    ts.forEachChild(node, visit);
  })(source);

  return [...used]
    .filter((name) => !declared.has(name))
    .flatMap((name) => {
      const candidates = publicExports().filter((found) => found.name === name);
      const found =
        candidates.find(({ entry }) => sample.file.startsWith(entry.folder + sep)) ?? candidates[0];
      return found
        ? `import ${found.isValue ? "" : "type "}{ ${name} } from "${found.entry.specifier}";\n`
        : [];
    })
    .join("");
}

/** @param {ts.Identifier} identifier */
const namesItsParent = (identifier) => "name" in identifier.parent && identifier.parent.name === identifier;

/** @param {ts.Identifier} identifier */
function declaresAtTop(identifier) {
  let node = identifier.parent;
  if (!namesItsParent(identifier)) return false;
  if (ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)) return true;
  if (ts.isBindingElement(node)) node = ts.walkUpBindingElementsAndPatterns(node);
  if (ts.isVariableDeclaration(node)) node = node.parent.parent;
  return node.parent !== undefined && ts.isSourceFile(node.parent);
}

/**
 * Type-checks the samples, each already written to its `path`, as one program.
 * @param {WrittenSample[]} samples
 * @returns {Problem[]}
 */
export function compileSamples(samples) {
  const program = createProgram(samples.map(({ path }) => path));
  return samples.flatMap((sample) => {
    const source = program.getSourceFile(sample.path);
    if (!source) throw new Error(`The compiler did not read ${sample.path}.`);
    const syntax = program.getSyntacticDiagnostics(source);
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(source)).map((diagnostic) => ({
      sample,
      line: source.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line + 1,
      message: `TS${diagnostic.code}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n")}`,
    }));
  });
}
