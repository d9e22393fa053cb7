import ts from 'typescript';
import type { Timing } from '../wiring.js';
import {
  callOf,
  hasModifier,
  isFunction,
  returnsIn,
  wrapped,
  type FunctionNode,
} from './syntax.js';

const RANK = { later: 0, maybe: 1, now: 2 } satisfies Record<Timing, number>;

/** Methods that call their argument before a build that waits for them is over. */
const CALLS_BACK_AT_ONCE = /\.(map|flatMap|forEach|filter|find|some|every|reduce|then|catch|from)$/;

const SHORT_CIRCUITS = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
]);

export function weaker(a: Timing, b: Timing): Timing {
  return RANK[a] < RANK[b] ? a : b;
}

export function isStronger(a: Timing, than: Timing | undefined): boolean {
  return than === undefined || RANK[a] > RANK[than];
}

export function isAsync(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.AsyncKeyword);
}

/** When `node` runs, given that `root` runs now. */
export function timingWithin(node: ts.Node, root: ts.Node): Timing {
  let timing: Timing = 'now';
  for (let child = node; child !== root; child = child.parent) {
    const { parent } = child;
    if (isFunction(parent)) timing = weaker(timing, timingOfNested(parent));
    else if (isConditional(child, parent)) timing = weaker(timing, 'maybe');
  }
  return timing;
}

/** Whether the function around a call waits for the promise that it gives. */
export function isAwaited(call: ts.Node): boolean {
  const waiter = ts.findAncestor(call, (node) => {
    if (ts.isAwaitExpression(node) || ts.isReturnStatement(node)) return true;
    if (ts.isArrowFunction(node.parent) && node.parent.body === node) return true;
    const isStored = ts.isNewExpression(node.parent) || ts.isObjectLiteralElement(node.parent);
    return isStored || ts.isStatement(node) ? 'quit' : false;
  });
  return waiter !== undefined;
}

function timingOfNested(nested: FunctionNode): Timing {
  if (nested.asteriskToken) return 'later';
  const call = callOf(nested);
  if (call) return isAsync(nested) && !isAwaited(call) ? 'maybe' : 'now';
  const { parent } = wrapped(nested);
  const isCalledBack =
    ts.isCallExpression(parent) && CALLS_BACK_AT_ONCE.test(parent.expression.getText());
  return isCalledBack ? 'maybe' : 'later';
}

function isConditional(child: ts.Node, parent: ts.Node): boolean {
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return child !== parent.expression;
  if (ts.isConditionalExpression(parent)) return child !== parent.condition;
  if (ts.isBinaryExpression(parent)) {
    return child === parent.right && SHORT_CIRCUITS.has(parent.operatorToken.kind);
  }
  if (ts.isIterationStatement(parent, false)) return child === parent.statement;
  // A fault in `try` may be caught.
  if (ts.isTryStatement(parent)) return !!parent.catchClause && child !== parent.finallyBlock;
  if (ts.isCallChain(parent)) return child !== parent.expression;
  return ts.isBlock(parent) && child.pos >= firstReturnIn(parent);
}

const firstReturns = new WeakMap<ts.Block, number>();

/** Where the first statement that may return ends. */
function firstReturnIn(block: ts.Block): number {
  let end = firstReturns.get(block);
  if (end === undefined) {
    end = block.statements.find((statement) => returnsIn(statement).length > 0)?.end ?? Infinity;
    firstReturns.set(block, end);
  }
  return end;
}
