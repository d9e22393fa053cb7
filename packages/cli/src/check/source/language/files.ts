// Loading a file: by an import, by `require`, or by a name that is computed.
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../../collections.js';
import { withoutComments } from '../../comments.js';
import { SHARED, UNKNOWN_CONTAINER } from '../../containers.js';
import { realNameOf } from '../../project/components.js';
import { markupOf } from '../../project/sources.js';
import { unwrap } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import type { Context } from '../model/contexts.js';
import { AbstractObject, textOf, union, UNKNOWN, valueOf, type ValueSet } from '../model/values.js';
import { pointsToSetOf, moduleValue, readSymbol, scopeOfFile } from './names.js';
import { writeField } from './objects.js';

const fileContexts = (): Map<ts.SourceFile, Context> => new Map();
/** The calls that load a module of which nothing is known. */
export const blindLoads = (): Set<ts.Node> => new Set();

/** Follows a file's top level, after those of the files that it imports. */
export function load(m: Machine, first: ts.SourceFile, node: ts.Node): void {
  if (!m.project.imports.has(first)) return;
  const contexts = m.table(fileContexts);
  // With a stack of its own, since a chain of imports can be as long as the project.
  const stack: { context: Context; imports: ts.SourceFile[] }[] = [];
  const visit = (file: ts.SourceFile): void => {
    if (contexts.has(file)) return;
    const imports = staticImportsOf(m, file);
    const context = remember(contexts, file, () => contextOf(m, file, imports, node));
    stack.push({ context, imports: imports.toReversed() });
  };
  visit(first);
  for (let top; (top = stack.at(-1));) {
    const next = top.imports.pop();
    if (next) visit(next);
    else m.enter(stack.pop()!.context, node);
  }
  m.enter(contexts.get(first)!, node);
}

export function isLoaded(m: Machine, file: ts.SourceFile): boolean {
  return m.table(fileContexts).has(file);
}

function contextOf(
  m: Machine,
  file: ts.SourceFile,
  imports: readonly ts.SourceFile[],
  node: ts.Node,
): Context {
  const markup = markupOf(file);
  // A component's script runs when it is rendered, and a file that is loaded late, wherever that happens.
  const isAtStart =
    markup === undefined && (ts.isSourceFile(node) || m.current.container === SHARED);
  const current = m.interner.handle(isAtStart ? SHARED : UNKNOWN_CONTAINER);
  return m.spawn(file, node, { scope: scopeOfFile(m, file), current }, () => {
    for (const imported of imports)
      m.context.edges.push({ to: m.table(fileContexts).get(imported)!, node: file });
    for (const statement of file.statements) m.execute(statement);
    if (markup !== undefined) exposeToTemplate(m, file, markup);
  });
}

function staticImportsOf(m: Machine, file: ts.SourceFile): ts.SourceFile[] {
  const { imports } = m.project;
  return (imports.get(file) ?? []).flatMap(({ specifier, target, typeOnly }) => {
    const isStatic = !typeOnly && !ts.isCallExpression(specifier.parent);
    return isStatic && target && imports.has(target) && !isElided(m, specifier.parent)
      ? target
      : [];
  });
}

/** Unless it is told to keep imports as they are, the compiler drops one that brings only types. */
function isElided(m: Machine, statement: ts.Node): boolean {
  const { checker } = m.project;
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const bindings = clause?.namedBindings;
  if (!bindings || clause.name || !ts.isNamedImports(bindings) || bindings.elements.length === 0)
    return false;
  if (m.project.configOf(statement.getSourceFile()).options.verbatimModuleSyntax) return false;
  return bindings.elements.every(({ name, isTypeOnly }) => {
    const symbol = !isTypeOnly && checker.getSymbolAtLocation(name);
    return !symbol || !(checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value);
  });
}

/** A template may call, pass on or assign whatever it names. */
function exposeToTemplate(m: Machine, file: ts.SourceFile, markup: string): void {
  const words = new Set(markup.match(/[\p{ID_Continue}$]+/gu));
  const kinds = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
  for (const word of words) {
    const symbol = m.project.checker.resolveName(word, file, kinds, true);
    const [declaration] = symbol?.declarations ?? [];
    if (!declaration) continue;
    m.escape({ ...readSymbol(m, symbol, file), at: declaration }, declaration);
    if (
      ts.isVariableDeclaration(declaration) &&
      !(declaration.parent.flags & ts.NodeFlags.Constant)
    ) {
      pointsToSetOf(m, declaration).add(m, UNKNOWN);
    }
  }
}

/** What `import(…)`, `require(…)` or a bundler's glob gives, if the call is one of those. */
export function loadByCall(m: Machine, call: ts.CallExpression): ValueSet | undefined {
  const form = formOf(unwrap(call.expression));
  const [first] = call.arguments;
  if (!form || !first) return undefined;

  if (form === 'one' && ts.isStringLiteralLike(first)) {
    const target = m.project.targets.get(first);
    if (!target) return UNKNOWN;
    load(m, target, call);
    return moduleValue(m, target, call);
  }

  const files = matchingFiles(m, first, form);
  if (!files) {
    m.table(blindLoads).add(call);
    return UNKNOWN;
  }
  const modules = files.map((file) =>
    m.within(call, file.fileName, { timing: 'maybe' }, () => {
      load(m, file, call);
      return moduleValue(m, file, call);
    }),
  );
  if (form === 'one' && modules.length > 0)
    return { ...union(modules), unsure: modules.length > 1 };
  if (
    form === 'glob' &&
    /^\{\s*eager:\s*true\s*,?\s*\}$/.test(withoutComments(call.arguments[1]?.getText() ?? ''))
  ) {
    const byName = m.context.once(call, 'glob', () => new AbstractObject(call));
    for (const module of modules) writeField(m, byName, undefined, module);
    return valueOf(byName);
  }
  for (const module of modules) m.escape(module, call, { gate: true });
  return UNKNOWN;
}

type Form = 'one' | 'glob' | 'folder';

function formOf(callee: ts.Node): Form | undefined {
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return 'one';
  if (ts.isIdentifier(callee)) return callee.text === 'require' ? 'one' : undefined;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  if (callee.name.text === 'glob') return ts.isMetaProperty(callee.expression) ? 'glob' : undefined;
  return callee.name.text === 'context' && callee.expression.getText() === 'require'
    ? 'folder'
    : undefined;
}

/** The project's files that a computed name may lead to, or `undefined` if it may be any module. */
function matchingFiles(m: Machine, name: ts.Expression, form: Form): ts.SourceFile[] | undefined {
  const pattern = patternOf(m, name) + (form === 'folder' ? '/*' : '');
  if (/\.(json|css|svg|png|md|txt|ya?ml|html)$/.test(pattern)) return [];
  if (!pattern.startsWith('.')) return undefined;

  const whole = path.posix.join(path.posix.dirname(name.getSourceFile().fileName), pattern);
  const source = withoutEnding(whole)
    .replace(/[.+?^$()|[\]\\]/g, '\\$&')
    .replace(/\{[^}]*\}|\*\*\/|\*/g, '.*');
  const matcher = new RegExp(`^${source}(/index)?$`);
  return m.project.files.filter((file) => {
    const real = realNameOf(file.fileName);
    return (
      !m.project.testFiles.has(file) && (matcher.test(withoutEnding(real)) || matcher.test(real))
    );
  });
}

/** A name, with `*` for each part of it that is not known. */
function patternOf(m: Machine, expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isTemplateExpression(node)) {
    return (
      node.head.text +
      node.templateSpans.map((span) => patternOf(m, span.expression) + span.literal.text).join('')
    );
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return patternOf(m, node.left) + patternOf(m, node.right);
  }
  return textOf(m.evaluate(node)) ?? '*';
}

function withoutEnding(name: string): string {
  return name.replace(/\.[cm]?[jt]sx?$/, '');
}
