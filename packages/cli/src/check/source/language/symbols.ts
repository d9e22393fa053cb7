// What a name is declared as, through imports and re-exports. It is the same in every scope.
import ts from 'typescript';
import { remember } from '../../collections.js';
import type { Project } from '../../project/load-project.js';
import { hasModifier, isFunction, nameOf, type FunctionNode } from '../../syntax.js';
import { EXPORTS, lookUp, type Api } from '../model/api-table.js';

export type Meaning =
  /** A variable, a parameter, or the expression of an `export default`. */
  | { readonly kind: 'variable'; readonly node: ts.Node }
  | { readonly kind: 'function'; readonly node: FunctionNode }
  | { readonly kind: 'class'; readonly node: ts.ClassLikeDeclaration }
  | { readonly kind: 'api'; readonly api: Api; readonly node: ts.Node }
  /** All that a file exports, or with `name`, one property of its `module.exports`. */
  | { readonly kind: 'module'; readonly file: ts.SourceFile; readonly name?: string }
  | { readonly kind: 'namespace'; readonly symbol: ts.Symbol }
  | { readonly kind: 'declared'; readonly node: ts.Node }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'unknown' };

const UNKNOWN: Meaning = { kind: 'unknown' };

// A checker serves every entry point, so these outlive a machine.
const meanings = new WeakMap<Project, Map<ts.Symbol, Meaning>>();
const implementedExports = new WeakMap<Project, Map<ts.Symbol, Meaning>>();
const symbols = new WeakMap<ts.TypeChecker, Map<ts.Node, ts.Symbol | undefined>>();

export function symbolAt(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const known = remember(symbols, checker, () => new Map<ts.Node, ts.Symbol | undefined>());
  return remember(known, name, () =>
    ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name),
  );
}

export function meaningOf(project: Project, symbol: ts.Symbol): Meaning {
  const known = remember(meanings, project, () => new Map<ts.Symbol, Meaning>());
  return remember(known, symbol, () => throughAliases(project, symbol));
}

export function variableOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
  const node = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  const isVariable =
    node && (ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isParameter(node));
  return isVariable && !node.getSourceFile().isDeclarationFile ? node : undefined;
}

/** Whether one of the user's files gives its exports through `module.exports`. */
export function isCommonJs(file: ts.SourceFile): boolean {
  // The compiler calls any `.cjs` file a module, so its own verdict is of no use.
  const isEsm = (statement: ts.Statement): boolean =>
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  return /\.c?jsx?$/.test(file.fileName) && !file.statements.some(isEsm);
}

/** One step at a time, since the compiler would look through an `export default` expression. */
function throughAliases(project: Project, first: ts.Symbol): Meaning {
  const steps = new Set([first]);
  for (const symbol of steps) {
    if (!(symbol.flags & ts.SymbolFlags.Alias) || symbol.valueDeclaration)
      return declaredAs(project, symbol);
    const [link] = symbol.declarations ?? [];
    if (link && !link.getSourceFile().isDeclarationFile) {
      if (variableOf(symbol) || ts.isExportAssignment(link))
        return { kind: 'variable', node: link };
      const imported = importedFromCommonJs(project, link);
      if (imported) return imported;
    }
    const next = project.checker.getImmediateAliasedSymbol(symbol);
    if (next) steps.add(next);
  }
  return UNKNOWN;
}

function declaredAs(project: Project, symbol: ts.Symbol): Meaning {
  const { checker, packages, implementations } = project;
  const node = symbol.declarations?.find(isFunction) ?? symbol.valueDeclaration;
  if (!node) return UNKNOWN;
  if (ts.isSourceFile(node)) return { kind: 'module', file: implementations.get(node) ?? node };

  const file = node.getSourceFile();
  const heddlePackage = packages.heddlePackageOf(file);
  // Bundling declarations numbers the names that clash: `validate$1`.
  const api =
    heddlePackage && lookUp(EXPORTS[heddlePackage], nameOf(node)?.replace(/\$\d+$/, '') ?? '');
  if (api) return { kind: 'api', api, node };
  if (ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node))
    return { kind: 'namespace', symbol };
  if (ts.isEnumMember(node)) {
    const text = checker.getConstantValue(node);
    return typeof text === 'string' ? { kind: 'text', text } : UNKNOWN;
  }
  if (file.isDeclarationFile || heddlePackage) {
    const implemented = implementedExportsOf(project).get(symbol);
    if (implemented) return implemented;
    // A declaration file keeps the literal value of a constant.
    const { type, initializer } = node as ts.VariableDeclaration;
    const literal = type && ts.isLiteralTypeNode(type) ? type.literal : initializer;
    return literal && ts.isStringLiteralLike(literal)
      ? { kind: 'text', text: literal.text }
      : { kind: 'declared', node };
  }
  if (ts.isClassLike(node)) return { kind: 'class', node };
  if (isFunction(node)) return { kind: 'function', node };
  const variable = ts.isExportAssignment(node) ? node : variableOf(symbol);
  return variable ? { kind: 'variable', node: variable } : UNKNOWN;
}

/** What an installed package declares is, at run time, the export of that name from its JavaScript. */
function implementedExportsOf(project: Project): Map<ts.Symbol, Meaning> {
  const { checker, implementations } = project;
  return remember(implementedExports, project, () => {
    const found = new Map<ts.Symbol, Meaning>();
    for (const [declarations, file] of implementations) {
      const module = checker.getSymbolAtLocation(declarations);
      for (const each of module ? checker.getExportsOfModule(module) : []) {
        const target = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
        found.set(target, { kind: 'module', file, name: each.name });
      }
    }
    return found;
  });
}

/** An import or a re-export from a file whose exports the compiler cannot be sure of. */
function importedFromCommonJs({ targets }: Project, link: ts.Declaration): Meaning | undefined {
  const statement = ts.findAncestor(
    link,
    (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
  );
  const file = statement?.moduleSpecifier && targets.get(statement.moduleSpecifier);
  if (!file || !isCommonJs(file)) return undefined;
  const isNamed = ts.isImportSpecifier(link) || ts.isExportSpecifier(link);
  const name = isNamed ? (link.propertyName ?? link.name).text : 'default';
  return { kind: 'module', file, name: name === 'default' ? undefined : name };
}
