// Putting a value into a variable, a pattern or a property.
import ts from 'typescript';
import { isAccess, unwrap } from '../../syntax.js';
import { conditionsOver } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import {
  isOpaque,
  AbstractObject,
  union,
  UNKNOWN,
  valueOf,
  type ValueSet,
} from '../model/values.js';
import { elementAt, elementsOf, makeList } from './lists.js';
import { assignName, pointsToSetOf } from './names.js';
import { entriesOf, writeField } from './objects.js';
import { accessedName, propertyName, writeProperty } from './properties.js';

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export function bind(m: Machine, declaration: Declaration, given: ValueSet): ValueSet {
  const { name, initializer } = declaration;
  const value = ts.isVariableDeclaration(declaration) ? given : withDefault(m, given, initializer);
  if (ts.isIdentifier(name)) {
    const isVar =
      ts.isVariableDeclaration(declaration) &&
      !(declaration.parent.flags & ts.NodeFlags.BlockScoped);
    // A `var` may be declared more than once.
    if (isVar) assignName(m, name, value);
    else pointsToSetOf(m, declaration).add(m, value);
  } else if (ts.isArrayBindingPattern(name)) {
    bindElements(m, name, value);
  } else {
    bindProperties(m, name, value);
  }
  return value;
}

/** `target = value`. */
export function assign(m: Machine, expression: ts.Node, value: ValueSet): void {
  const target = unwrap(expression);
  if (ts.isIdentifier(target)) return assignName(m, target, value);
  if (isAccess(target)) {
    const holder = m.evaluate(target.expression);
    return writeProperty(
      m,
      holder,
      accessedName(m, target),
      value,
      target,
      isSetUpByConstructor(m, target),
    );
  }
  // Assigning to a pattern is rare, so its parts are not told apart.
  m.escape(value, target);
  target.forEachChild((part) => {
    if (ts.isPropertyAssignment(part)) assign(m, part.initializer, UNKNOWN);
    else assign(m, part, UNKNOWN);
  });
}

function withDefault(
  m: Machine,
  value: ValueSet,
  initializer: ts.Expression | undefined,
): ValueSet {
  if (!initializer) return value;
  const candidates = value.candidates.filter(
    (candidate) => candidate.kind !== 'literal' || candidate.value !== undefined,
  );
  const isLeftOut = candidates.length < value.candidates.length;
  if (!isLeftOut && !candidates.some(isOpaque)) {
    m.skip(initializer);
    return value;
  }
  // A caller that gives an argument means it to be used, even if it cannot be followed.
  const timing = candidates.length === 0 ? 'now' : isLeftOut ? 'maybe' : 'later';
  m.followed.add(initializer);
  const otherwise = m.within(initializer, '', { timing, gate: isLeftOut ? undefined : true }, () =>
    m.evaluate(initializer),
  );
  return union([{ ...value, candidates }, otherwise]);
}

function bindElements(m: Machine, pattern: ts.ArrayBindingPattern, value: ValueSet): void {
  // The parts of a pair stay together, even if the pair itself may have been left out.
  const elements = elementsOf(m, { ...value, unsure: false }, pattern);
  pattern.elements.forEach((element, index) => {
    if (ts.isOmittedExpression(element)) return;
    const part = element.dotDotDotToken
      ? makeList(m, element, { items: elements.items.slice(index), extra: elements.extra })
      : elementAt(elements, index);
    bind(m, element, { ...part, passed: value.passed, unsure: value.unsure || part.unsure });
  });
}

function bindProperties(m: Machine, pattern: ts.ObjectBindingPattern, value: ValueSet): void {
  const taken = new Set<string | undefined>();
  for (const element of pattern.elements) {
    if (!element.dotDotDotToken) {
      const name = propertyName(m, element.propertyName ?? (element.name as ts.Identifier));
      taken.add(name);
      bind(m, element, m.property(value, name, element, pattern));
      continue;
    }
    const rest = m.context.once(element, 'rest', () => new AbstractObject(element));
    for (const { name, value: field, isSure } of entriesOf(m, value, element)) {
      if (name === undefined || !taken.has(name)) writeField(m, rest, name, field, isSure);
    }
    bind(m, element, valueOf(rest));
  }
}

function isSetUpByConstructor(m: Machine, target: ts.AccessExpression): boolean {
  return (
    target.expression.kind === ts.SyntaxKind.ThisKeyword &&
    ts.isConstructorDeclaration(m.scope.node) &&
    conditionsOver(target, m.scope.node).length === 0
  );
}
