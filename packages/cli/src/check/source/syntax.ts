import ts from 'typescript';

export type FunctionNode = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression
  | ts.AwaitExpression
  | ts.ExpressionWithTypeArguments;

/** Whether a node has the value of the expression in it, as far as keys go. */
function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

export function unwrap(node: ts.Node): ts.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The node together with the wrappers around it. */
export function wrapped(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent;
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

/** Whether nothing under a node runs. */
export function isDeclarationOnly(node: ts.Node): boolean {
  return (
    ts.isImportDeclaration(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
  );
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

/** The `x` of `x.method()`. */
export function receiverOf(call: ts.CallExpression): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  return isAccess(callee) ? callee.expression : undefined;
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

/** Visits every node under `root`, with no recursion: generated code can nest very deeply. */
export function walk(root: ts.Node, visit: (node: ts.Node) => 'skip' | void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node; (node = pending.pop());) {
    if (visit(node) === 'skip') continue;
    ts.forEachChild(node, collect);
    for (let child; (child = children.pop());) pending.push(child);
  }
}

export function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return found ? 'skip' : undefined;
  });
  return found;
}

export function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return ts.findAncestor(node, (candidate) => candidate === ancestor) !== undefined;
}

/** The `return` statements under `root` that belong to the function around it. */
export function returnsIn(root: ts.Node): ts.ReturnStatement[] {
  const returns: ts.ReturnStatement[] = [];
  walk(root, (node) => {
    if (ts.isReturnStatement(node)) returns.push(node);
    return ts.isFunctionLike(node) || ts.isExpression(node) ? 'skip' : undefined;
  });
  return returns;
}

/** What a function returns, if it does so in one place. */
export function soleResultOf({ body }: FunctionNode): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const returns = returnsIn(body);
  return returns.length === 1 ? returns[0]?.expression : undefined;
}

/** A node's source on one short line, for a message. */
export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return `\`${text.length > 50 ? `${text.slice(0, 49)}…` : text}\``;
}
