// The value of a name in the scope that is being followed.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { classNameOf, type FunctionNode } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { nextId, Watched } from '../model/tasks.js';
import {
  Cell,
  ObjectAtom,
  Scope,
  UNDEFINED,
  UNKNOWN,
  valueOf,
  type AtomOf,
  type ClassAtom,
  type Value,
} from '../model/values.js';
import { isCommonJs, meaningOf, symbolAt, variableOf } from './symbols.js';

const owners = new WeakMap<ts.Node, ts.Node>();
const fileScopes = (): Map<ts.SourceFile, Scope> => new Map();
const moduleObjects = (): Map<ts.SourceFile, ObjectAtom> => new Map();
const allClosures = (): (AtomOf<'function'> | ClassAtom)[] => [];
export function readName(m: Machine, name: ts.Identifier): Value {
  if (name.text === 'undefined') return UNDEFINED;
  const symbol = symbolAt(m.project.checker, name);
  if ((name.text === 'module' || name.text === 'exports') && !variableOf(symbol)) {
    const module = valueOf(moduleObjectOf(m, name.getSourceFile()));
    return name.text === 'module' ? module : m.property(module, 'exports', name);
  }
  return readSymbol(m, symbol, name);
}

export function assignName(m: Machine, name: ts.Identifier, value: Value): void {
  const variable = variableOf(symbolAt(m.project.checker, name));
  if (variable) cellOf(m, variable).add(m, value);
  else m.escape(value, name);
}

/** `node` is where it is read. */
export function readSymbol(m: Machine, symbol: ts.Symbol | undefined, node: ts.Node): Value {
  if (!symbol) return UNKNOWN;
  const meaning = meaningOf(m.project, symbol);
  switch (meaning.kind) {
    case 'variable':
      return m.expect(cellOf(m, meaning.node));
    case 'function':
      return valueOf(closureOf(m, meaning.node));
    case 'class':
      return valueOf(classOf(m, meaning.node));
    case 'api': {
      const { api, node: declaration } = meaning;
      return valueOf(
        api.is === 'unified' ? m.atoms.handle(undefined) : m.atoms.api(api, undefined, declaration),
      );
    }
    case 'module': {
      const whole = moduleValue(m, meaning.file, node);
      return meaning.name === undefined ? whole : m.property(whole, meaning.name, node);
    }
    case 'namespace':
      return valueOf(m.atoms.namespace(meaning.symbol));
    case 'declared':
      return valueOf(m.atoms.declared(meaning.node));
    case 'text':
      return m.atoms.text(meaning.text);
    case 'unknown':
      return UNKNOWN;
  }
}

/** What `import * as x` or `require` gives for a file. */
export function moduleValue(m: Machine, file: ts.SourceFile, node: ts.Node): Value {
  if (isCommonJs(file)) return m.property(valueOf(moduleObjectOf(m, file)), 'exports', node);
  const symbol = m.project.checker.getSymbolAtLocation(file);
  if (!symbol) return UNKNOWN;
  const whole = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
  return whole ? readSymbol(m, whole, node) : valueOf(m.atoms.namespace(symbol));
}

/** The values that a namespace or a module exports, by name. */
export function exportsOf(m: Machine, symbol: ts.Symbol, node: ts.Node): [string, Value][] {
  const { checker } = m.project;
  return checker.getExportsOfModule(symbol).flatMap((each): [string, Value][] => {
    const target = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return target.flags & ts.SymbolFlags.Value ? [[each.name, readSymbol(m, each, node)]] : [];
  });
}

export function scopeOfFile(m: Machine, file: ts.SourceFile): Scope {
  return remember(m.table(fileScopes), file, () => new Scope(file, undefined));
}

export function cellOf(m: Machine, declaration: ts.Node): Cell {
  return remember(scopeOf(m, declaration).variables, declaration, () => new Cell());
}

/** A function, with the variables around it. Methods are made in the scope of their class. */
export function closureOf(
  m: Machine,
  node: FunctionNode,
  scope = scopeOf(m, node),
): AtomOf<'function'> {
  return remember(scope.closures, node, () => {
    const closure = { id: nextId(), kind: 'function', node, scope } as const;
    m.table(allClosures).push(closure);
    return closure;
  }) as AtomOf<'function'>;
}

export function classOf(m: Machine, node: ts.ClassLikeDeclaration): ClassAtom {
  const outer = scopeOf(m, node);
  return remember(outer.closures, node, () => {
    const made: ClassAtom = {
      id: nextId(),
      kind: 'class',
      key: { kind: 'class', name: classNameOf(node), node },
      node,
      scope: new Scope(node, outer),
      base: new Cell(),
      statics: new ObjectAtom(node),
      injected: new Map(),
      parameterKeys: new Map(),
      decorated: new Watched(),
    };
    (made.scope.self = new Cell()).add(m, valueOf(made));
    m.table(allClosures).push(made);
    return made;
  }) as ClassAtom;
}

/** Every function and class that has been met, in that order. The list grows as more are. */
export function closuresOf(m: Machine): readonly (AtomOf<'function'> | ClassAtom)[] {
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

function moduleObjectOf(m: Machine, file: ts.SourceFile): ObjectAtom {
  return remember(m.table(moduleObjects), file, () => {
    const module = new ObjectAtom(file);
    const exported = new Cell();
    if (!/\bmodule\.exports\s*=[^=]/.test(file.text))
      exported.add(m, valueOf(new ObjectAtom(file)));
    module.fields.set('exports', exported);
    module.initial.add('exports');
    module.isOpen.set(m);
    return module;
  });
}
