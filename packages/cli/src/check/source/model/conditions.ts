import ts from 'typescript';
import { remember } from '../../collections.js';
import { contains } from '../../syntax.js';
import type { Timing } from '../../wiring.js';

const RANK = { later: 0, maybe: 1, now: 2 } satisfies Record<Timing, number>;

const SHORT_CIRCUITS = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
]);

/** One reason why code may not run. */
export interface Condition {
  /** The same for two pieces of code if one runs whenever the other does. */
  readonly branch: ts.Node;
  /** The expression that decides, if there is one. */
  readonly test?: ts.Node;
}

export function weaker(a: Timing, b: Timing): Timing {
  return RANK[a] < RANK[b] ? a : b;
}

export function isStronger(a: Timing, than: Timing | undefined): boolean {
  return than === undefined || RANK[a] > RANK[than];
}

/** What decides whether `node` runs when `root`, or the function around it, does. Innermost first. */
export function conditionsOver(node: ts.Node, root: ts.Node): Condition[] {
  const conditions: Condition[] = [];
  for (let child = node; child !== root; child = child.parent) {
    const { parent } = child;
    if (!parent || ts.isFunctionLike(parent)) break;
    if (ts.isBlock(parent) || ts.isCaseOrDefaultClause(parent)) {
      conditions.push(...exitsIn(parent).filter(({ branch }) => branch.end <= child.pos));
    }
    const condition = conditionOf(child, parent);
    if (condition) conditions.push(condition);
  }
  return conditions;
}

/** Whether the function around a call waits for the promise that it gives. */
export function isAwaited(call: ts.Node): boolean {
  const waiter = ts.findAncestor(call, (node) => {
    if (ts.isAwaitExpression(node) || ts.isReturnStatement(node)) return true;
    if (!node.parent) return 'quit';
    if (ts.isArrowFunction(node.parent) && node.parent.body === node) return true;
    const isStored = ts.isNewExpression(node.parent) || ts.isObjectLiteralElement(node.parent);
    return isStored || ts.isStatement(node) ? 'quit' : false;
  });
  return waiter !== undefined;
}

function conditionOf(branch: ts.Node, parent: ts.Node): Condition | false {
  const unlessIt = (test: ts.Node): Condition | false => branch !== test && { branch, test };
  if (ts.isIfStatement(parent)) return unlessIt(parent.expression);
  if (ts.isCaseBlock(parent)) return unlessIt(parent.parent.expression);
  if (ts.isConditionalExpression(parent)) return unlessIt(parent.condition);
  if (ts.isBinaryExpression(parent)) {
    return SHORT_CIRCUITS.has(parent.operatorToken.kind) && unlessIt(parent.left);
  }
  if (ts.isIterationStatement(parent, false)) return branch === parent.statement && { branch };
  // A fault in `try` may be caught.
  if (ts.isTryStatement(parent))
    return !!parent.catchClause && branch !== parent.finallyBlock && { branch };
  return ts.isCallChain(parent) && branch !== parent.expression && { branch };
}

const exits = new WeakMap<ts.Node, Condition[]>();

/** The statements of a block that may leave it early, last first. */
function exitsIn(block: ts.Block | ts.CaseOrDefaultClause): Condition[] {
  return remember(exits, block, () =>
    block.statements
      .filter(mayExit)
      .map((branch) => ({ branch, test: ts.isIfStatement(branch) ? branch.expression : undefined }))
      .reverse(),
  );
}

function mayExit(statement: ts.Statement): boolean {
  const catchesBreak = ts.isIterationStatement(statement, true) || ts.isSwitchStatement(statement);
  return contains(
    statement,
    (node) => ts.isReturnStatement(node) || (!catchesBreak && ts.isBreakOrContinueStatement(node)),
    (node) => ts.isFunctionLike(node) || ts.isExpression(node),
  );
}
