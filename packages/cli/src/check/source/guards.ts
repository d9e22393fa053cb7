// Conditions that make a read safe, or that decide whether it happens at all.
import ts from 'typescript';
import { groupBy, remember } from '../collections.js';
import { withoutComments } from '../comments.js';
import { contains, isAccess, isFunction, isInside, isReference, wrapped } from '../syntax.js';
import type { Key, Use } from '../wiring.js';
import { symbolAt } from './language/symbols.js';
import type { Site } from './model/contexts.js';

type Read = Site & { readonly use: Pick<Use, 'key' | 'optional'> };

/** Tells which reads follow a test for a key, such as `has(key)`. */
export class Guards {
  readonly #byKey: Map<Key, Read[]>;
  /** Every expression that holds such a test. */
  readonly #tests = new Set<ts.Node>();

  constructor(reads: readonly Read[]) {
    const optional = reads.filter(({ use }) => use.optional);
    this.#byKey = groupBy(optional, ({ use }) => use.key);
    for (const call of optional.flatMap(callsTo)) {
      for (
        let node = call;
        node.parent && ts.isExpression(node) && !isFunction(node);
        node = node.parent
      )
        this.#tests.add(node);
    }
  }

  /** Whether a test for its own key decides if a read is reached, here or in a caller, or the read is itself such a test. */
  protects(read: Read): boolean {
    if (isProbe(read.node)) return true;
    const guards = this.#byKey.get(read.use.key);
    if (!guards) return false;
    const calls = callsTo(read);
    return guards.flatMap(callsTo).some((guard) => calls.some((call) => covers(guard, call)));
  }

  /** Whether a condition tests for any key. */
  isTest(condition: ts.Node): boolean {
    return this.#tests.has(condition);
  }
}

/** Whether a read is alone in a `try` whose `catch` expects it to fail. */
function isProbe(call: ts.Node): boolean {
  const block = ts.findAncestor(call, (node) => ts.isBlock(node) || isFunction(node));
  if (!block || !ts.isBlock(block) || block.statements.length > 1 || isAccess(wrapped(call).parent))
    return false;
  const handler =
    ts.isTryStatement(block.parent) && block.parent.tryBlock === block && block.parent.catchClause;
  if (!handler) return false;
  return handler.variableDeclaration
    ? withoutComments(handler.getText()).includes('NOT_REGISTERED')
    : !contains(handler, ts.isThrowStatement);
}

/** A place, and the calls through which it was first reached. */
function callsTo({ context, node }: Site): ts.Node[] {
  const nodes = [node];
  for (let { origin } = context; origin; origin = origin.context.origin) nodes.push(origin.node);
  return nodes;
}

/** Whether `guard` is in a condition that decides if `call` is reached. */
function covers(guard: ts.Node, call: ts.Node): boolean {
  const test = ts.findAncestor(guard, (node) => {
    const { parent } = node;
    if (!parent || isFunction(node) || ts.isStatement(node)) return 'quit';
    if (ts.isIfStatement(parent)) return parent.expression === node;
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    return ts.isBinaryExpression(parent) && parent.left === node;
  });
  if (!test || call.pos < test.end) return false;
  // The rest of the block counts too, for `if (!has(key)) return`.
  const statement = ts.findAncestor(test, ts.isStatement);
  const leaves = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
  const guardsRest =
    statement &&
    ts.isIfStatement(statement) &&
    (ts.isPrefixUnaryExpression(test) || contains(statement, leaves, isFunction));
  const reach = guardsRest ? statement.parent : statement;
  return !!reach && isInside(call, reach);
}

/** Gives a test of whether a condition turns only on what is fixed for the process, such as `isServer`. */
export function findSettings(checker: ts.TypeChecker): (condition: ts.Node) => boolean {
  const known = new Map<ts.Node, boolean>();
  const isLocal = (node: ts.Node): boolean => {
    if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
    const declaration = isReference(node) ? symbolAt(checker, node)?.valueDeclaration : undefined;
    return ts.findAncestor(declaration?.parent, ts.isFunctionLike) !== undefined;
  };
  return (condition) => remember(known, condition, () => !contains(condition, isLocal));
}
