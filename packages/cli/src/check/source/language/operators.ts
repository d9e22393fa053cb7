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
  type Atom,
  type Value,
} from '../model/values.js';
import { assign } from './bindings.js';

const { SyntaxKind } = ts;

export function evaluateBinary(m: Machine, outermost: ts.BinaryExpression): Value {
  // Generated code can chain thousands of operators, each the left side of the next.
  const chain = [outermost];
  for (let { left } = outermost; ts.isBinaryExpression(left); left = left.left) chain.push(left);
  let value: Value | undefined;
  for (const node of chain.reverse()) value = apply(m, node, value);
  return value ?? UNKNOWN;
}

function apply(m: Machine, node: ts.BinaryExpression, known: Value | undefined): Value {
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

function shortCircuit(m: Machine, node: ts.BinaryExpression, left: Value): Value | undefined {
  const choose = (stopsAt: (atom: Atom) => boolean): Value => {
    const kept = { ...left, atoms: left.atoms.filter((atom) => isOpaque(atom) || stopsAt(atom)) };
    if (left.atoms.length > 0 && left.atoms.every((atom) => !isOpaque(atom) && stopsAt(atom))) {
      m.skip(node.right);
      return kept;
    }
    m.followed.add(node.right);
    return union([kept, m.evaluate(node.right)]);
  };
  switch (node.operatorToken.kind) {
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken:
      return choose((atom) => !truthOf(valueOf(atom)));
    case SyntaxKind.BarBarToken:
    case SyntaxKind.BarBarEqualsToken:
      return choose((atom) => !!truthOf(valueOf(atom)));
    case SyntaxKind.QuestionQuestionToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return choose((atom) => !isNullish(atom));
    default:
      return undefined;
  }
}

function combine(m: Machine, node: ts.BinaryExpression, left: Value, right: Value): Value {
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

export function not(value: Value): Value {
  const truth = truthOf(value);
  return valueOfTruth(truth === undefined ? undefined : !truth);
}

export function joinTexts(m: Machine, parts: readonly Value[]): Value {
  const texts = parts.map((part) => (part.atoms.length === 1 ? textOf(part) : undefined));
  return texts.includes(undefined) ? UNKNOWN : m.atoms.text(texts.join(''));
}

/** Whether two values are equal, if that is the same whatever they are. */
export function areEqual(left: Value, right: Value, isLoose = false): boolean | undefined {
  if (left.atoms.length * right.atoms.length > 16) return undefined;
  const verdicts = left.atoms.flatMap((a) => right.atoms.map((b) => areSame(a, b, isLoose)));
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : undefined;
}

function areSame(a: Atom, b: Atom, isLoose: boolean): boolean | undefined {
  if (isOpaque(a) || isOpaque(b)) return undefined;
  if (isLoose && (isNullish(a) || isNullish(b))) return isNullish(a) && isNullish(b);
  if (a.kind === 'literal' || b.kind === 'literal') return a === b || (isLoose ? undefined : false);
  // Any other atom may stand for many objects, or two of them for one.
  const isKey = ({ kind }: Atom): boolean => kind === 'token' || kind === 'class';
  return isKey(a) && isKey(b) ? a === b : undefined;
}

function hasField(
  m: Machine,
  { atoms: [object, other] }: Value,
  name: string | undefined,
): boolean | undefined {
  if (other || object?.kind !== 'object' || object.instanceOf || name === undefined)
    return undefined;
  if (object.initial.has(name)) return true;
  const { atoms } = m.property(valueOf(object), name, object.node);
  return atoms.every(isNullish) && object.fields.get(name)?.isEmpty ? false : undefined;
}

export function typeOf(m: Machine, { atoms }: Value): Value {
  const names = atoms.map((atom) => {
    if (isOpaque(atom)) return UNKNOWN;
    if (atom.kind === 'literal') return m.atoms.text(typeof atom.value);
    const isCallable = ['function', 'native', 'class', 'api'].includes(atom.kind);
    return m.atoms.text(isCallable ? 'function' : 'object');
  });
  return union(names);
}
