// Reading and assigning a property of any value.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { rootOf, SHARED, UNKNOWN_CONTAINER } from '../../containers.js';
import { callOf, isAccess, isFunction, nameOf, unwrap } from '../../syntax.js';
import { CONTAINER, lookUp } from '../model/api-table.js';
import type { Site } from '../model/contexts.js';
import type { Machine } from '../model/machine.js';
import {
  exactly,
  NOTHING,
  textOf,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type AbstractValue,
  type AbstractOf,
  type AbstractClass,
  type Handle,
  type AbstractObject,
  type ValueSet,
} from '../model/values.js';
import { elementAt, elementsOf } from './lists.js';
import { closureOf, exportsOf, readSymbol } from './names.js';
import {
  blindWriteOf,
  entriesOf,
  fieldName,
  lineageOf,
  missingField,
  ownMembers,
  readField,
  readMethod,
  writeField,
} from './objects.js';

const LONGEST_DECLARED_PATH = 4;
const CONTAINER_TYPES = new Set(['Container', 'Resolver', 'UnifiedRegistry']);

/** Where properties are read from objects that are not known, by the property's name. */
export const blindReads = (): Map<string, Site[]> => new Map();
const typedAsContainer = new WeakMap<ts.TypeChecker, Map<ts.Node, boolean>>();

/** The name in `x.name` or `x['name']`, if it can be only one. */
export function accessedName(m: Machine, access: ts.AccessExpression): string | undefined {
  return ts.isPropertyAccessExpression(access)
    ? access.name.text
    : computedName(m, access.argumentExpression);
}

export function propertyName(m: Machine, name: ts.PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? computedName(m, name.expression) : name.text;
}

function computedName(m: Machine, expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (ts.isNumericLiteral(node)) return node.text;
  const isWellKnown =
    ts.isPropertyAccessExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'Symbol';
  return isWellKnown ? `Symbol.${node.name.text}` : textOf(m.evaluate(node));
}

export function readProperty(
  m: Machine,
  holder: ValueSet,
  name: string | undefined,
  node: ts.Node,
  holderNode?: ts.Node,
): ValueSet {
  const read = (candidate: AbstractValue): ValueSet =>
    name === undefined
      ? readComputed(m, candidate, node)
      : readNamed(m, candidate, name, node, holderNode);
  const [only, other] = holder.candidates;
  const value = only && !other ? read(only) : union(holder.candidates.map(read));
  if (!holder.passed && !holder.unsure) return value;

  // A key in a table that a caller wrote is best shown there, unless that is where the key is made.
  const isWritten = value.at && !ts.isCallExpression(value.at);
  const at = value === UNKNOWN ? holder.at : isWritten ? value.at : undefined;
  return {
    candidates: value.candidates,
    at,
    passed: holder.passed && !!at,
    unsure: holder.unsure || value.unsure,
  };
}

function readNamed(
  m: Machine,
  candidate: AbstractValue,
  name: string,
  node: ts.Node,
  holderNode?: ts.Node,
): ValueSet {
  switch (candidate.kind) {
    case 'object':
      return readOfObject(m, candidate, name, node);
    case 'class':
      return readOfClass(m, candidate, name, node);
    case 'list':
      if (!/^\d+$/.test(name)) return UNKNOWN;
      return elementAt(elementsOf(m, valueOf(candidate), node), Number(name));
    case 'namespace': {
      const { checker } = m.project;
      const symbol = checker.tryGetMemberInModuleExports(name, candidate.symbol);
      return symbol || name !== 'then' ? readSymbol(m, symbol, node) : UNDEFINED;
    }
    case 'container':
      return readOfContainer(m, candidate, name);
    case 'api':
      return readOfApi(m, candidate, name);
    case 'token':
      return name === 'name' ? m.interner.text(candidate.key.name) : UNKNOWN;
    case 'literal':
      // `undefined.name` throws, and `undefined?.name` is `undefined`.
      if (candidate.value !== undefined && candidate.value !== null) return UNKNOWN;
      return ts.isOptionalChain(node) ? UNDEFINED : NOTHING;
    default:
      return readOfUnknown(m, candidate, name, node, holderNode);
  }
}

function readOfObject(m: Machine, object: AbstractObject, name: string, node: ts.Node): ValueSet {
  const field = fieldName(name, node);
  const member = object.members?.get(field);
  if (member) {
    m.enter(member.context, node);
    return UNKNOWN;
  }
  return readField(m, object, field, () => {
    const { instanceOf, container } = object;
    if (!instanceOf) return missingField(m, object);
    if (name === 'constructor') return valueOf(instanceOf);
    const method = readMethod(m, lineageOf(m, instanceOf).classes, name, valueOf(object), node);
    return method ?? (container ? readOfContainer(m, container, name) : missingField(m, object));
  });
}

function readOfClass(m: Machine, first: AbstractClass, name: string, node: ts.Node): ValueSet {
  const { classes, foreign } = lineageOf(m, first);
  const field = fieldName(name, node);
  const inherited = ([owner, ...rest]: AbstractClass[]): ValueSet => {
    if (!owner) {
      if (name === 'name') return m.interner.text(first.key.name);
      if (name === 'prototype') m.escape(valueOf(first), node);
      if (foreign?.kind === 'api') return readOfApi(m, foreign, name);
      return foreign || name in Function.prototype || name === 'prototype' ? UNKNOWN : UNDEFINED;
    }
    const member = owner.statics.members?.get(field);
    if (member) {
      m.enter(member.context, node);
      return UNKNOWN;
    }
    return readField(
      m,
      owner.statics,
      field,
      () => readMethod(m, [owner], name, valueOf(first), node) ?? inherited(rest),
    );
  };
  return inherited(classes);
}

function readOfContainer(m: Machine, handle: Handle, name: string): ValueSet {
  const api = lookUp(CONTAINER, name);
  if (!api) return UNKNOWN;
  if (api.is === 'same') return valueOf(handle);
  if (api.is !== 'root') return valueOf(m.interner.api(api, handle));
  return valueOf(m.interner.handle(rootOf(handle.container ?? UNKNOWN_CONTAINER)));
}

function readOfApi(m: Machine, { api }: AbstractOf<'api'>, name: string): ValueSet {
  const member = lookUp(api.members, name);
  if (member?.is === 'current') return valueOf(m.current);
  if (member && member.is !== 'shared') return valueOf(m.interner.api(member));
  if (api.is !== 'class') return UNKNOWN;
  // The static methods of `Container` are those of the shared one.
  const shared = m.interner.handle(SHARED);
  return member ? valueOf(shared) : readOfContainer(m, shared, name);
}

/** Of a value that is not known, its type may still say that it is a container. */
function readOfUnknown(
  m: Machine,
  candidate: AbstractValue,
  name: string,
  node: ts.Node,
  holderNode?: ts.Node,
): ValueSet {
  const api = lookUp(CONTAINER, name);
  const isBuiltIn =
    candidate.kind === 'declared' && /^(Promise|Object|Reflect)$/.test(candidate.key.name);
  if (api && !api.is && !isBuiltIn && holderNode && hasContainerMember(m, holderNode, name, node)) {
    return valueOf(m.interner.api(api, m.interner.handle(UNKNOWN_CONTAINER)));
  }
  // `x.constructor.name` hands no class to anyone.
  if (name !== 'constructor' || nameOf(node.parent) !== 'name') noteBlindRead(m, name, node);
  if (
    candidate.kind !== 'declared' ||
    candidate.key.name.split('.').length >= LONGEST_DECLARED_PATH
  )
    return UNKNOWN;
  return valueOf(m.interner.declared(candidate.key.node, `${candidate.key.name}.${name}`));
}

export function noteBlindRead(m: Machine, name: string, node: ts.Node): void {
  remember(m.table(blindReads), name, () => []).push({ context: m.context, node });
}

/** Whether the type of `holder` has this member from one of Heddle's containers. */
export function hasContainerMember(
  m: Machine,
  holder: ts.Node,
  name: string,
  site = holder,
): boolean {
  const { checker, packages } = m.project;
  const known = remember(typedAsContainer, checker, () => new Map<ts.Node, boolean>());
  return remember(known, site, () => {
    const type = checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType());
    const member = type.getProperty(name);
    // A member that a mapped type makes has no declaration of its own.
    const declaration = member && (member.declarations?.[0] ?? type.getSymbol()?.declarations?.[0]);
    if (!declaration || packages.heddlePackageOf(declaration.getSourceFile()) !== 'core')
      return false;
    const owner = nameOf(declaration.parent)?.replace(/\$\d+$/, '') ?? '';
    return CONTAINER_TYPES.has(owner) || type.getProperty('requireResolve') !== undefined;
  });
}

/** `holder[computed]` may be any of its properties. */
function readComputed(m: Machine, candidate: AbstractValue, node: ts.Node): ValueSet {
  switch (candidate.kind) {
    case 'list':
      return elementAt(elementsOf(m, valueOf(candidate), node), undefined);
    case 'namespace':
      return oneOf(exportsOf(m, candidate.symbol, node).map(([, value]) => value));
    case 'class':
    case 'object':
      if (candidate.kind === 'object' && !candidate.instanceOf) {
        return oneOf(entriesOf(m, valueOf(candidate), node).map(({ value }) => value));
      }
      m.escape(valueOf(candidate), node);
      return UNKNOWN;
    case 'container':
      // Any of its methods, so it counts as passing on one that registers and one that asks.
      for (const name of isAccess(node) && callOf(node) ? ['registerLazy', 'requireResolve'] : []) {
        m.escape({ ...readOfContainer(m, candidate, name), at: node }, node);
      }
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function oneOf(values: ValueSet[]): ValueSet {
  return { candidates: union([...values, UNDEFINED]).candidates, unsure: true };
}

/** `isInitial` says that the object has no life before this assignment. */
export function writeProperty(
  m: Machine,
  holder: ValueSet,
  name: string | undefined,
  value: ValueSet,
  node: ts.Node,
  isInitial = false,
): void {
  for (const candidate of holder.candidates) {
    if (candidate.kind === 'object' || candidate.kind === 'class') {
      const object = candidate.kind === 'class' ? candidate.statics : candidate;
      if (name !== undefined) {
        const member = object.members?.get(fieldName(name, node));
        member?.isAssigned.set(m);
        // Neither a member nor a view gives back what it is assigned, as far as is followed.
        if (member ?? object.onAssign) m.escape(value, node);
        object.onAssign?.(name, node);
        callSetter(m, candidate, name, value, node);
      }
      writeField(m, object, name && fieldName(name, node), value, isInitial);
    } else if (candidate.kind === 'list') {
      candidate.isDisturbed.set(m);
      if (name !== 'length') candidate.extra.add(m, value);
    } else if (candidate.kind !== 'literal') {
      if (name !== undefined) blindWriteOf(m, fieldName(name, node)).set(m);
      m.escape(value, node);
    }
  }
}

function callSetter(
  m: Machine,
  holder: AbstractObject | AbstractClass,
  name: string,
  value: ValueSet,
  node: ts.Node,
): void {
  const first = holder.kind === 'class' ? holder : holder.instanceOf;
  for (const owner of first ? lineageOf(m, first).classes : []) {
    const setter = ownMembers(owner, name, holder === first).find(ts.isSetAccessor);
    if (!setter || !isFunction(setter)) continue;
    m.call(valueOf(closureOf(m, setter, owner.scope)), exactly(value), node, valueOf(holder));
    return;
  }
}
