import ts from 'typescript';
import { withoutComments } from './comments.js';

export type FunctionNode = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression
  | ts.AwaitExpression
  | ts.ExpressionWithTypeArguments;

const WRAPPERS = new Set([
  ts.SyntaxKind.ParenthesizedExpression,
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.TypeAssertionExpression,
  ts.SyntaxKind.SatisfiesExpression,
  ts.SyntaxKind.NonNullExpression,
  ts.SyntaxKind.AwaitExpression,
  ts.SyntaxKind.ExpressionWithTypeArguments,
]);

/** Whether a node has the value of the expression in it, as far as keys go. */
function isWrapper(node: ts.Node): node is Wrapper {
  return WRAPPERS.has(node.kind);
}

export function unwrap(node: ts.Node): ts.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The node together with the wrappers around it. */
export function wrapped(node: ts.Node): ts.Node {
  while (node.parent && isWrapper(node.parent)) node = node.parent;
  return node;
}

export function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether a node is an identifier that reads a value, and not the name of something. */
export function isReference(node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName } = node.parent as ts.BindingElement;
  return node !== name && node !== propertyName;
}

/** The call, if `node` is what it calls. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression === outer ? parent : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!node.modifiers?.some((modifier) => modifier.kind === kind);
}

export function isStatic(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(node);
}

/** The name of a declaration or a property, unless it is computed. */
export function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && 'text' in name ? name.text : undefined;
}

export function classNameOf(node: ts.ClassLikeDeclaration): string {
  return nameOf(node) ?? nameOf(wrapped(node).parent) ?? '(anonymous class)';
}

export function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return ts.findAncestor(node, (candidate) => candidate === ancestor) !== undefined;
}

/** A node's source on one short line, for a message. */
export function excerpt(node: ts.Node): string {
  const text = withoutComments(node.getText()).replace(/\s+/g, ' ');
  return `\`${text.length > 50 ? `${text.slice(0, 49)}…` : text}\``;
}

/** Whether `test` holds of some node under `root`. It has no recursion, as generated code nests deeply. */
export function contains(
  root: ts.Node,
  test: (node: ts.Node) => boolean,
  skips?: (node: ts.Node) => boolean,
): boolean {
  const pending = [root];
  for (const node of pending) {
    if (test(node)) return true;
    if (!skips?.(node)) node.forEachChild((child) => void pending.push(child));
  }
  return false;
}
