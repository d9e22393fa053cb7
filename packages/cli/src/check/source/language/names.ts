// The value of a name in the scope that is being followed.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { withoutComments } from '../../comments.js';
import { classNameOf, type FunctionNode } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { nextId, Watched } from '../model/contexts.js';
import {
  PointsToSet,
  AbstractObject,
  Scope,
  UNDEFINED,
  UNKNOWN,
  valueOf,
  type AbstractOf,
  type AbstractClass,
  type ValueSet,
} from '../model/values.js';
import { isCommonJs, meaningOf, symbolAt, variableOf } from './symbols.js';

const owners = new WeakMap<ts.Node, ts.Node>();
const fileScopes = (): Map<ts.SourceFile, Scope> => new Map();
const moduleObjects = (): Map<ts.SourceFile, AbstractObject> => new Map();
const allClosures = (): (AbstractOf<'function'> | AbstractClass)[] => [];
export function readName(m: Machine, name: ts.Identifier): ValueSet {
  if (name.text === 'undefined') return UNDEFINED;
  const symbol = symbolAt(m.project.checker, name);
  if (
    (name.text === 'module' || name.text === 'exports') &&
    !variableOf(symbol) &&
    !symbol?.declarations?.some(isImport)
  ) {
    const module = valueOf(moduleObjectOf(m, name.getSourceFile()));
    return name.text === 'module' ? module : m.property(module, 'exports', name);
  }
  return readSymbol(m, symbol, name);
}

function isImport(node: ts.Node): boolean {
  return ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node);
}

export function assignName(m: Machine, name: ts.Identifier, value: ValueSet): void {
  const variable = variableOf(symbolAt(m.project.checker, name));
  if (variable) pointsToSetOf(m, variable).add(m, value);
  else m.escape(value, name);
}

/** `node` is where it is read. */
export function readSymbol(m: Machine, symbol: ts.Symbol | undefined, node: ts.Node): ValueSet {
  if (!symbol) return UNKNOWN;
  const meaning = meaningOf(m.project, symbol);
  switch (meaning.kind) {
    case 'variable':
      return m.expect(pointsToSetOf(m, meaning.node));
    case 'function':
      return valueOf(closureOf(m, meaning.node));
    case 'class':
      return valueOf(classOf(m, meaning.node));
    case 'api': {
      const { api, node: declaration } = meaning;
      if (api.token) return valueOf(m.interner.builtIn(api.token, declaration));
      return valueOf(
        api.is === 'unified'
          ? m.interner.handle(undefined)
          : m.interner.api(api, undefined, declaration),
      );
    }
    case 'module': {
      const whole = moduleValue(m, meaning.file, node);
      return meaning.name === undefined ? whole : m.property(whole, meaning.name, node);
    }
    case 'namespace':
      return valueOf(m.interner.namespace(meaning.symbol));
    case 'declared':
      return valueOf(m.interner.declared(meaning.node));
    case 'text':
      return m.interner.text(meaning.text);
    case 'unknown':
      return UNKNOWN;
  }
}

/** What `import * as x` or `require` gives for a file. */
export function moduleValue(m: Machine, file: ts.SourceFile, node: ts.Node): ValueSet {
  if (isCommonJs(file)) return m.property(valueOf(moduleObjectOf(m, file)), 'exports', node);
  const symbol = m.project.checker.getSymbolAtLocation(file);
  if (!symbol) return UNKNOWN;
  const whole = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
  return whole ? readSymbol(m, whole, node) : valueOf(m.interner.namespace(symbol));
}

/** The values that a namespace or a module exports, by name. */
export function exportsOf(m: Machine, symbol: ts.Symbol, node: ts.Node): [string, ValueSet][] {
  const { checker } = m.project;
  return checker.getExportsOfModule(symbol).flatMap((each): [string, ValueSet][] => {
    const target = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return target.flags & ts.SymbolFlags.Value ? [[each.name, readSymbol(m, each, node)]] : [];
  });
}

export function scopeOfFile(m: Machine, file: ts.SourceFile): Scope {
  return remember(m.table(fileScopes), file, () => new Scope(file, undefined));
}

export function pointsToSetOf(m: Machine, declaration: ts.Node): PointsToSet {
  return remember(scopeOf(m, declaration).variables, declaration, () => new PointsToSet());
}

/** A function, with the variables around it. Methods are made in the scope of their class. */
export function closureOf(
  m: Machine,
  node: FunctionNode,
  scope = scopeOf(m, node),
): AbstractOf<'function'> {
  return remember(scope.closures, node, () => {
    const closure = { id: nextId(), kind: 'function', node, scope } as const;
    m.table(allClosures).push(closure);
    return closure;
  }) as AbstractOf<'function'>;
}

export function classOf(m: Machine, node: ts.ClassLikeDeclaration): AbstractClass {
  const outer = scopeOf(m, node);
  return remember(outer.closures, node, () => {
    const made: AbstractClass = {
      id: nextId(),
      kind: 'class',
      key: { kind: 'class', name: classNameOf(node), node },
      node,
      scope: new Scope(node, outer),
      base: new PointsToSet(),
      statics: new AbstractObject(node),
      injected: new Map(),
      parameterKeys: new Map(),
      decorated: new Watched(),
    };
    (made.scope.self = new PointsToSet()).add(m, valueOf(made));
    m.table(allClosures).push(made);
    return made;
  }) as AbstractClass;
}

/** Every function and class that has been met, in that order. The list grows as more are. */
export function closuresOf(m: Machine): readonly (AbstractOf<'function'> | AbstractClass)[] {
  return m.table(allClosures);
}

/** The run of the file, function or loop in which `node` is declared or written. */
function scopeOf(m: Machine, node: ts.Node): Scope {
  const owner = ownerOf(node);
  // The innermost that is there: a loop's own expression lies outside its body's scope.
  for (let scope: Scope | undefined = m.scope; scope; scope = scope.outer) {
    if (scope.node === owner) return scope;
  }
  return ts.isSourceFile(owner) ? scopeOfFile(m, owner) : scopeOf(m, owner);
}

function ownerOf(node: ts.Node): ts.Node {
  let owner = owners.get(node);
  if (owner) return owner;
  const isVar =
    (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) &&
    !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped);
  owner = node.parent;
  while (!ts.isSourceFile(owner) && !ts.isFunctionLike(owner) && (isVar || !opensScope(owner)))
    owner = owner.parent;
  owners.set(node, owner);
  return owner;
}

function opensScope(node: ts.Node): boolean {
  return ts.isClassLike(node) || ts.isForOfStatement(node) || ts.isForInStatement(node);
}

function moduleObjectOf(m: Machine, file: ts.SourceFile): AbstractObject {
  return remember(m.table(moduleObjects), file, () => {
    const module = new AbstractObject(file);
    const exported = new PointsToSet();
    if (!/\bmodule\.exports\s*=[^=]/.test(withoutComments(file.text)))
      exported.add(m, valueOf(new AbstractObject(file)));
    module.fields.set('exports', exported);
    module.initial.add('exports');
    module.isOpen.set(m);
    return module;
  });
}
