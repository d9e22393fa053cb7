// Following a call into one of the user's functions.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { UNKNOWN_CONTAINER } from '../../containers.js';
import { contains, hasModifier, isReference, type FunctionNode } from '../../syntax.js';
import { isAwaited, weaker } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import type { Link, Context } from '../model/contexts.js';
import {
  argumentAt,
  PointsToSet,
  identityOf,
  Scope,
  UNDEFINED,
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  type Arguments,
  type AbstractOf,
  type Handle,
  type ValueSet,
} from '../model/values.js';
import { bind } from './bindings.js';
import { charge, noteRun } from './budget.js';
import { makeList } from './lists.js';
import { classOf } from './names.js';
import { writeProperty } from './properties.js';

/** A function, followed with one set of arguments. */
interface Run {
  readonly context: Context;
  readonly result: PointsToSet;
  identity: string;
  self: ValueSet;
  args: Arguments;
  /** Whether it gives something that it made, so that each call must have a run of its own. */
  makes: boolean;
  /** Whether a second call uses it. */
  isShared: boolean;
}

const allRuns = (): Map<string, Run> => new Map();

export function callFunction(
  m: Machine,
  callee: AbstractOf<'function'>,
  given: Arguments,
  node: ts.Node,
  holder: ValueSet,
  link: Link,
): ValueSet {
  const self = ts.isArrowFunction(callee.node) ? UNDEFINED : { candidates: holder.candidates };
  const pass = (value: ValueSet): ValueSet =>
    value.at && !value.passed ? { ...value, passed: true } : value;
  const args = { items: given.items.map(pass), extra: given.extra.map(pass) };
  const run = ownRun(m, callee, self, args, node) ?? sharedRun(m, callee, self, args, node);

  const isAsync = hasModifier(callee.node, ts.SyntaxKind.AsyncKeyword);
  const isLeft = isAsync && !link.isAsync && !isAwaited(node);
  const timing = callee.node.asteriskToken ? 'later' : isLeft ? 'maybe' : 'now';
  const isFirst = !run.context.hasRun;
  m.enter(run.context, node, { ...link, isAsync, timing: weaker(timing, link.timing ?? 'now') });
  if (callee.node.asteriskToken) return UNKNOWN;

  const result = m.expect(run.result);
  if (isFirst)
    run.makes = result.candidates.some(
      ({ id, kind }) => id > run.context.id && kind !== 'literal' && kind !== 'declared',
    );
  return result.passed ? { ...result, passed: false } : result;
}

/** A run with just these arguments, unless the function has had its share. */
function ownRun(
  m: Machine,
  callee: AbstractOf<'function'>,
  self: ValueSet,
  args: Arguments,
  node: ts.Node,
): Run | undefined {
  const runs = m.table(allRuns);
  const values = [self, ...args.items].map(identityOf).join();
  const identity = `${callee.id} ${m.current.id} ${values} ${args.extra.map(identityOf).join()}`;
  const site = m.context.once(node, `call ${callee.id}`, (): { run?: Run } => ({}));

  // When a caller is followed again it keeps its run, so that what that made stays the same thing.
  const own = site.run;
  if (own?.identity === identity) return own;
  if (own && !own.isShared) {
    if (runs.get(own.identity) === own) runs.delete(own.identity);
    Object.assign(own, { identity, self, args });
    m.schedule(own.context);
    return own;
  }

  const twin = runs.get(identity);
  if ((twin && !makesAnew(m, twin)) || !charge(m, callee.node, valuesOf(self, args))) {
    if (twin) twin.isShared = true;
    return twin;
  }
  const run = (site.run = startRun(m, callee, self, args, node, m.current));
  run.identity = identity;
  runs.set(identity, run);
  return run;
}

/** A function that keeps what it made, and gives that again, does not make one for each call. */
function makesAnew(m: Machine, { makes, result, context }: Run): boolean {
  return (
    makes &&
    result
      .read(m)
      .candidates.every(
        ({ id, kind }) => id > context.id || kind === 'literal' || kind === 'unknown',
      )
  );
}

/** What decides how much a call is worth following. An object with injected members counts as its class. */
function valuesOf(self: ValueSet, { items, extra }: Arguments): ValueSet[] {
  const classes = self.candidates.flatMap((candidate) =>
    candidate.kind === 'object' && candidate.members ? (candidate.instanceOf ?? []) : [],
  );
  return [self, { candidates: classes }, ...items, ...extra];
}

function sharedRun(
  m: Machine,
  callee: AbstractOf<'function'>,
  self: ValueSet,
  args: Arguments,
  node: ts.Node,
): Run {
  for (const value of [self, ...args.items, ...args.extra]) m.escape(value, node);
  return remember(m.table(allRuns), `${callee.id}`, () =>
    startRun(m, callee, UNKNOWN, UNKNOWN_ARGUMENTS, node, m.interner.handle(UNKNOWN_CONTAINER)),
  );
}

function startRun(
  m: Machine,
  callee: AbstractOf<'function'>,
  self: ValueSet,
  args: Arguments,
  node: ts.Node,
  current: Handle,
): Run {
  const scope = new Scope(callee.node, callee.scope);
  scope.call = { node, scope: m.scope };
  const result = (scope.result = new PointsToSet());
  if (!ts.isArrowFunction(callee.node)) scope.self = new PointsToSet();
  const context = m.spawn(callee.node, node, { scope, current }, () => {
    scope.self?.add(m, run.self);
    follow(m, callee.node, run.self, run.args, result);
  });
  const run: Run = { context, result, identity: '', self, args, makes: false, isShared: false };
  m.followed.add(callee.node);
  noteRun(m, callee.node, context);
  return run;
}

function follow(
  m: Machine,
  code: FunctionNode,
  self: ValueSet,
  args: Arguments,
  result: PointsToSet,
): void {
  const parameters = code.parameters.filter(
    ({ name }) => !ts.isIdentifier(name) || name.text !== 'this',
  );
  parameters.forEach((parameter, index) => {
    const given = parameter.dotDotDotToken
      ? {
          ...makeList(m, parameter, { items: args.items.slice(index), extra: args.extra }),
          passed: true,
        }
      : argumentAt(args, index);
    const value = bind(m, parameter, given);
    if (ts.isParameterPropertyDeclaration(parameter, code)) {
      writeProperty(m, self, parameter.name.text, value, parameter, true);
    }
  });
  if (usesArguments(code)) {
    for (const value of [...args.items, ...args.extra]) m.escape(value, code);
  }
  // The fields of a class that extends another are set when `super()` returns.
  if (ts.isConstructorDeclaration(code) && !baseOf(code.parent)) {
    m.initialiseFields(classOf(m, code.parent), self, code);
  }
  if (!ts.isBlock(code.body)) result.add(m, m.evaluate(code.body));
  else if (!m.execute(code.body)) result.add(m, UNDEFINED);
}

export function baseOf({ heritageClauses }: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;
}

const readsArguments = new WeakMap<ts.Node, boolean>();

function usesArguments(code: FunctionNode): boolean {
  return remember(
    readsArguments,
    code,
    () =>
      !ts.isArrowFunction(code) &&
      code.body.getText().includes('arguments') &&
      contains(code.body, (node) => isReference(node) && node.getText() === 'arguments'),
  );
}
