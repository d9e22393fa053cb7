// The functions that frameworks call for a request or for a user's action, going by their conventions.
import ts from 'typescript';
import { isFunction, nameOf } from '../syntax.js';
import type { Edge } from './model/contexts.js';

const TAKES_PATH = /^(get|post|put|patch|delete|head|options|all)$/;
const TAKES_HANDLER = /^(use|route|param|setErrorHandler|setNotFoundHandler)$/;
const FASTIFY_REQUEST_HOOK =
  /^(pre(Parsing|Validation|Handler|Serialization)|on(Request|Send|Response|Error))$/;
const NEXT_ROUTE_FILE = /\/(page|layout|template|route)\.[cm]?[jt]sx?$/;

/** Whether an edge hands a route, a middleware or a hook to Express, Fastify, Koa or Hono. */
export function addsRoute({ node, timing }: Edge): boolean {
  if (timing !== 'later' || !ts.isCallExpression(node)) return false;
  const method = nameOf(node.expression) ?? '';
  const [first] = node.arguments;
  const text = first && ts.isStringLiteralLike(first) ? first.text : undefined;
  if (method === 'addHook') return FASTIFY_REQUEST_HOOK.test(text ?? '');
  // A cache has a `get` too, whose first argument is no path.
  return TAKES_HANDLER.test(method) || (TAKES_PATH.test(method) && /^[/*]/.test(text ?? '/'));
}

/** Whether an edge hands a function to an element, as `<button onClick={…}>` does. */
export function addsEventHandler({ node }: Edge): boolean {
  const element = ts.isJsxElement(node) ? node.openingElement : node;
  return ts.isJsxOpeningLikeElement(element) && /^[a-z][^.]*$/.test(element.tagName.getText());
}

export function waitsForUser(edge: Edge): boolean {
  return addsEventHandler(edge) || isServerAction(edge.to.root);
}

/** Whether Next.js calls a function on the server, for a request. */
export function isNextHandler(code: ts.Node): boolean {
  const file = code.getSourceFile();
  return (
    isServerAction(code) ||
    (isExportedFunction(code) &&
      NEXT_ROUTE_FILE.test(file.fileName) &&
      !hasDirective(file, 'use client'))
  );
}

function isServerAction(code: ts.Node): boolean {
  if (!isFunction(code)) return false;
  return (
    (ts.isBlock(code.body) && hasDirective(code.body, 'use server')) ||
    (hasDirective(code.getSourceFile(), 'use server') && isExportedFunction(code))
  );
}

function isExportedFunction(code: ts.Node): boolean {
  if (!isFunction(code)) return false;
  const declaration = ts.isVariableDeclaration(code.parent) ? code.parent : code;
  return (
    ts.isExportAssignment(code.parent) ||
    !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
  );
}

function hasDirective({ statements: [first] }: ts.Block | ts.SourceFile, text: string): boolean {
  return (
    !!first &&
    ts.isExpressionStatement(first) &&
    ts.isStringLiteral(first.expression) &&
    first.expression.text === text
  );
}
