import ts from 'typescript';
import type { Evaluator } from './evaluator.js';
import { ANY_PROPERTY } from './mutations.js';
import { UNKNOWN, type Located } from './value.js';

/** The elements of an array literal, with those that it spreads, or of `Object.values`. */
export function elementsOf(
  list: Located,
  evaluator: Evaluator,
  open: readonly ts.Node[] = [],
): Located[] {
  const { value } = list;
  if (value.kind === 'result' && ts.isCallExpression(value.node)) {
    const isValues = value.node.expression.getText() === 'Object.values';
    if (isValues) return valuesOf(evaluator.argument(value.node, [0]), evaluator);
  }
  if (
    value.kind !== 'array' ||
    open.includes(value.node) ||
    evaluator.isChanged(value, ANY_PROPERTY)
  ) {
    return [{ ...list, value: UNKNOWN }];
  }
  return value.node.elements.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return { value: evaluator.valueOf(node), node };
    const spread = { value: evaluator.valueOf(node.expression), node };
    return elementsOf(spread, evaluator, [...open, value.node]);
  });
}

/** The values of an object literal, with those that it spreads. */
export function valuesOf(
  record: Located,
  evaluator: Evaluator,
  open: readonly ts.Node[] = [],
): Located[] {
  const { value } = record;
  if (
    value.kind !== 'object' ||
    open.includes(value.node) ||
    evaluator.isChanged(value, ANY_PROPERTY)
  ) {
    return [{ ...record, value: UNKNOWN }];
  }
  return value.node.properties.flatMap((node) => {
    if (!ts.isSpreadAssignment(node)) return evaluator.located(node);
    const spread = { value: evaluator.valueOf(node.expression), node };
    return valuesOf(spread, evaluator, [...open, value.node]);
  });
}
