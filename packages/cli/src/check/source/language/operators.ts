// Binary operators, which decide conditions and choose between values.
import ts from 'typescript';
import { isAssignment } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import {
  isNullish,
  isOpaque,
  textOf,
  truthOf,
  union,
  UNKNOWN,
  valueOf,
  valueOfTruth,
  type AbstractValue,
  type ValueSet,
} from '../model/values.js';
import { assign } from './bindings.js';

const { SyntaxKind } = ts;

export function evaluateBinary(m: Machine, outermost: ts.BinaryExpression): ValueSet {
  // Generated code can chain thousands of operators, each the left side of the next.
  const chain = [outermost];
  for (let { left } = outermost; ts.isBinaryExpression(left); left = left.left) chain.push(left);
  let value: ValueSet | undefined;
  for (const node of chain.reverse()) value = apply(m, node, value);
  return value ?? UNKNOWN;
}

function apply(m: Machine, node: ts.BinaryExpression, known: ValueSet | undefined): ValueSet {
  if (node.operatorToken.kind === SyntaxKind.EqualsToken) {
    const value = m.evaluate(node.right);
    assign(m, node.left, value);
    return value;
  }
  const left = known ?? m.evaluate(node.left);
  const value = shortCircuit(m, node, left) ?? combine(m, node, left, m.evaluate(node.right));
  if (isAssignment(node)) assign(m, node.left, value);
  return value;
}

function shortCircuit(m: Machine, node: ts.BinaryExpression, left: ValueSet): ValueSet | undefined {
  const choose = (stopsAt: (candidate: AbstractValue) => boolean): ValueSet => {
    const kept = {
      ...left,
      candidates: left.candidates.filter((candidate) => isOpaque(candidate) || stopsAt(candidate)),
    };
    if (
      left.candidates.length > 0 &&
      left.candidates.every((candidate) => !isOpaque(candidate) && stopsAt(candidate))
    ) {
      m.skip(node.right);
      return kept;
    }
    m.followed.add(node.right);
    return union([kept, m.evaluate(node.right)]);
  };
  switch (node.operatorToken.kind) {
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken:
      return choose((candidate) => !truthOf(valueOf(candidate)));
    case SyntaxKind.BarBarToken:
    case SyntaxKind.BarBarEqualsToken:
      return choose((candidate) => !!truthOf(valueOf(candidate)));
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return choose((candidate) => !isNullish(candidate));
    default:
      return undefined;
  }
}

function combine(m: Machine, node: ts.BinaryExpression, left: ValueSet, right: ValueSet): ValueSet {
  const { kind } = node.operatorToken;
  switch (kind) {
    case SyntaxKind.CommaToken:
      return right;
    case SyntaxKind.PlusToken:
      return joinTexts(m, [left, right]);
    case SyntaxKind.EqualsEqualsEqualsToken:
    case SyntaxKind.EqualsEqualsToken:
      return valueOfTruth(areEqual(left, right, kind === SyntaxKind.EqualsEqualsToken));
    case SyntaxKind.ExclamationEqualsEqualsToken:
    case SyntaxKind.ExclamationEqualsToken:
      return not(valueOfTruth(areEqual(left, right, kind === SyntaxKind.ExclamationEqualsToken)));
    case SyntaxKind.InKeyword:
      return valueOfTruth(hasField(m, right, textOf(left)));
    default:
      return UNKNOWN;
  }
}

export function not(value: ValueSet): ValueSet {
  const truth = truthOf(value);
  return valueOfTruth(truth === undefined ? undefined : !truth);
}

export function joinTexts(m: Machine, parts: readonly ValueSet[]): ValueSet {
  const texts = parts.map((part) => (part.candidates.length === 1 ? textOf(part) : undefined));
  return texts.includes(undefined) ? UNKNOWN : m.interner.text(texts.join(''));
}

/** Whether two values are equal, if that is the same whatever they are. */
export function areEqual(left: ValueSet, right: ValueSet, isLoose = false): boolean | undefined {
  if (left.candidates.length * right.candidates.length > 16) return undefined;
  const verdicts = left.candidates.flatMap((a) =>
    right.candidates.map((b) => areSame(a, b, isLoose)),
  );
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : undefined;
}

function areSame(a: AbstractValue, b: AbstractValue, isLoose: boolean): boolean | undefined {
  if (isOpaque(a) || isOpaque(b)) return undefined;
  if (isLoose && (isNullish(a) || isNullish(b))) return isNullish(a) && isNullish(b);
  if (a.kind === 'literal' || b.kind === 'literal') return a === b || (isLoose ? undefined : false);
  // Any other abstract value may stand for many objects, or two of them for one.
  const isKey = ({ kind }: AbstractValue): boolean => kind === 'token' || kind === 'class';
  return isKey(a) && isKey(b) ? a === b : undefined;
}

function hasField(
  m: Machine,
  { candidates: [object, other] }: ValueSet,
  name: string | undefined,
): boolean | undefined {
  if (other || object?.kind !== 'object' || object.instanceOf || name === undefined)
    return undefined;
  if (object.initial.has(name)) return true;
  const { candidates } = m.property(valueOf(object), name, object.node);
  return candidates.every(isNullish) && object.fields.get(name)?.isEmpty ? false : undefined;
}

export function typeOf(m: Machine, { candidates }: ValueSet): ValueSet {
  const names = candidates.map((candidate) => {
    if (isOpaque(candidate)) return UNKNOWN;
    if (candidate.kind === 'literal') return m.interner.text(typeof candidate.value);
    const isCallable = ['function', 'native', 'class', 'api'].includes(candidate.kind);
    return m.interner.text(isCallable ? 'function' : 'object');
  });
  return union(names);
}
