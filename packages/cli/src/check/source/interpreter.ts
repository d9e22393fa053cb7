import ts from 'typescript';
import { remember } from '../collections.js';
import { SHARED } from '../containers.js';
import type { Project } from '../project/load-project.js';
import { callApi } from './heddle/call-api.js';
import { isOneTooMany } from './language/budget.js';
import { call, construct } from './language/calls.js';
import { initialiseFields } from './language/classes.js';
import { escape } from './language/escapes.js';
import { evaluate } from './language/expressions.js';
import { scopeOfFile } from './language/names.js';
import { readProperty } from './language/properties.js';
import { execute } from './language/statements.js';
import { Interner } from './model/interner.js';
import type { Machine, PartOptions, Environment } from './model/machine.js';
import { nextId, Context, type Fact, type Link } from './model/contexts.js';
import {
  UNKNOWN,
  type Arguments,
  type AbstractValue,
  type AbstractOf,
  type PointsToSet,
  type AbstractClass,
  type Handle,
  type Scope,
  type ValueSet,
} from './model/values.js';

/** Calls nest in the JavaScript stack only this deep. Deeper ones wait in the worklist. */
const DEEPEST = 40;

/** Code that nothing has led to, and how to follow it anyway. */
export interface Postponed extends Environment {
  readonly node: ts.Node;
  readonly follow: () => void;
}

/**
 * Follows a program from its starts until nothing new is learnt. Values only ever grow, and a context
 * that read one is followed again when it does, so the order of the source does not matter.
 */
export class Interpreter implements Machine {
  readonly interner: Interner;
  readonly followed = new Set<ts.Node>();
  readonly kept = new Map<ts.Node, Postponed>();
  readonly skipped = new Map<ts.Node, Postponed>();
  context!: Context;
  scope!: Scope;
  current: Handle;
  readonly #worklist = new Set<Context>();
  readonly #expected = new Set<PointsToSet>();
  readonly #tables = new Map<unknown, unknown>();
  #depth = 0;
  #frozenBelow = 0;

  constructor(readonly project: Project) {
    this.interner = new Interner(project.checker);
    this.current = this.interner.handle(SHARED);
  }

  /** Follows `body` as a context that nothing leads to. */
  start(node: ts.Node, body: () => void, environment?: Environment): Context {
    const { scope, current } = environment ?? {
      scope: scopeOfFile(this, node.getSourceFile()),
      current: this.interner.handle(SHARED),
    };
    const context: Context = new Context(node, undefined, () =>
      this.#follow(context, scope, current, body),
    );
    this.#run(context);
    return context;
  }

  /** Follows all that is waiting. */
  settle(): void {
    do {
      for (const context of this.#worklist) this.#run(context);
      const empty = [...this.#expected].filter(({ isEmpty }) => isEmpty);
      this.#expected.clear();
      for (const pointsTo of empty) pointsTo.add(this, UNKNOWN);
    } while (this.#worklist.size > 0);
  }

  /** Keeps what has been found so far as it is, whatever later code does to the values that it read. */
  freeze(): void {
    this.settle();
    this.#frozenBelow = nextId();
  }

  schedule(context: Context): void {
    if (!context.hasRun || context.id > this.#frozenBelow) this.#worklist.add(context);
  }

  admits(candidate: AbstractValue, count: number): boolean {
    if (!isOneTooMany(candidate, count)) return true;
    this.escape({ candidates: [candidate] }, this.context.root);
    return false;
  }

  spawn(root: ts.Node, node: ts.Node, { scope, current }: Environment, body: () => void): Context {
    const context: Context = new Context(root, { context: this.context, node }, () =>
      this.#follow(context, scope, current, body),
    );
    return context;
  }

  enter(context: Context, node: ts.Node, link?: Link): void {
    this.context.edges.push({ ...link, to: context, node });
    if (context.run && !context.hasRun) {
      if (this.#depth < DEEPEST) this.#run(context);
      else this.schedule(context);
    }
    if (context.touchesApi) this.#noteApi();
  }

  within<T>(node: ts.Node, tag: string, options: PartOptions, body: () => T): T {
    const { root = node, scope = this.scope, current = this.current, ...link } = options;
    const { context } = this;
    const part = context.once(node, `part ${tag}`, () => new Context(root, { context, node }));
    context.edges.push({ ...link, to: part, node });
    return this.#follow(part, scope, current, body);
  }

  record(fact: Fact): void {
    this.context.facts.push(fact);
  }

  skip(node: ts.Node): void {
    const { scope, current } = this;
    remember(this.skipped, node, () => ({
      node,
      scope,
      current,
      follow: () => void this.#followAny(node),
    }));
  }

  keep(node: ts.Node, follow: () => void): void {
    const { scope, current } = this;
    remember(this.kept, node, () => ({ node, scope, current, follow }));
  }

  expect(pointsTo: PointsToSet): ValueSet {
    if (pointsTo.isEmpty) this.#expected.add(pointsTo);
    return pointsTo.read(this);
  }

  table<T>(make: () => T): T {
    return remember(this.#tables, make, make) as T;
  }

  evaluate(node: ts.Node): ValueSet {
    return evaluate(this, node);
  }

  execute(node: ts.Node): boolean {
    return execute(this, node);
  }

  call(callee: ValueSet, args: Arguments, node: ts.Node, self?: ValueSet, link?: Link): ValueSet {
    return call(this, callee, args, node, self, link);
  }

  callApi(callee: AbstractOf<'api'>, args: Arguments, node: ts.Node): ValueSet {
    this.#noteApi();
    return callApi(this, callee, args, node);
  }

  construct(callee: ValueSet, args: Arguments, node: ts.Node): ValueSet {
    return construct(this, callee, args, node);
  }

  initialiseFields(owner: AbstractClass, self: ValueSet, node: ts.Node): void {
    initialiseFields(this, owner, self, node);
  }

  property(
    holder: ValueSet,
    name: string | undefined,
    node: ts.Node,
    holderNode?: ts.Node,
  ): ValueSet {
    return readProperty(this, holder, name, node, holderNode);
  }

  escape(value: ValueSet, node: ts.Node, link?: Link): void {
    escape(this, value, node, link);
  }

  #run(context: Context): void {
    this.#worklist.delete(context);
    this.#depth++;
    context.run?.();
    this.#depth--;
  }

  #follow<T>(context: Context, scope: Scope, current: Handle, body: () => T): T {
    const outer = { context: this.context, scope: this.scope, current: this.current };
    this.context = context;
    this.scope = scope;
    this.current = current;
    context.hasRun = true;
    context.edges = [];
    context.facts = [];
    const result = body();
    ({ context: this.context, scope: this.scope, current: this.current } = outer);
    return result;
  }

  #followAny(node: ts.Node): unknown {
    return ts.isExpression(node) ? this.evaluate(node) : this.execute(node);
  }

  #noteApi(): void {
    for (
      let context: Context | undefined = this.context;
      context && !context.touchesApi;
      context = context.origin?.context
    ) {
      context.touchesApi = true;
    }
  }
}
