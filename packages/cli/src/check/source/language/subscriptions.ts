// Functions that are handed to emitters and queues. Their code is not followed, so names must tell.
import ts from 'typescript';
import { isFunction, nameOf, unwrap } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import type { Arguments } from '../model/values.js';

/** The methods of emitters, queues and pools that keep a function, to call it when someone else acts. */
const KEEPS_CALLBACK = new Set([
  'on',
  'once',
  'addListener',
  'prependListener',
  'prependOnceListener',
  'addEventListener',
  'subscribe',
  'add',
  'push',
  'unshift',
  'enqueue',
  'schedule',
  'query',
  'connect',
  'acquire',
  'getConnection',
]);

/** The classes and functions that make a batcher or a queue around one worker. */
const TAKES_WORKER = new Set(['DataLoader', 'fastq', 'queue', 'cargo']);

/** Notes `receiver.on('event', callback)` and the like. */
export function noteSubscription(
  m: Machine,
  call: ts.CallExpression,
  { expression }: ts.AccessExpression,
  name: string | undefined,
  args: Arguments,
): void {
  if (name !== undefined && KEEPS_CALLBACK.has(name)) note(m, call, args, expression);
  else noteWorker(m, call, args);
}

/** Notes `new DataLoader(worker)` and the like. */
export function noteWorker(
  m: Machine,
  call: ts.CallExpression | ts.NewExpression,
  args: Arguments,
): void {
  const callee = call.expression;
  if (TAKES_WORKER.has((ts.isIdentifier(callee) ? callee.text : nameOf(callee)) ?? ''))
    note(m, call, args);
}

function note(
  m: Machine,
  call: ts.CallExpression | ts.NewExpression,
  { items }: Arguments,
  receiver?: ts.Expression,
): void {
  call.arguments?.forEach((node, index) => {
    const known = items[index]?.candidates.flatMap((each) =>
      each.kind === 'function' ? each.node : [],
    );
    const functions = known?.length ? known : ownMethods(node);
    if (functions.length === 0) return;
    m.record({
      kind: 'subscription',
      node,
      functions,
      call,
      receiver,
      ambient: m.current.container,
    });
  });
}

/** What `this.name` or `this.name.bind(this)` stands for, where `this` is not known. */
function ownMethods(argument: ts.Node): ts.Node[] {
  let node = unwrap(argument);
  if (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    nameOf(node.expression) === 'bind'
  )
    node = node.expression.expression;
  if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return [];
  const { text } = node.name;
  return (ts.findAncestor(node, ts.isClassLike)?.members ?? []).flatMap((member) => {
    const code = ts.isPropertyDeclaration(member) ? member.initializer : member;
    return nameOf(member) === text && code && isFunction(code) && !ts.isAccessor(code) ? code : [];
  });
}
