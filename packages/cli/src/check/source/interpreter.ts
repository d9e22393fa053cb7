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
import { Atoms } from './model/atoms.js';
import type { Machine, PartOptions, Setting } from './model/machine.js';
import { nextId, Task, type Fact, type Link } from './model/tasks.js';
import {
  UNKNOWN,
  type Arguments,
  type Atom,
  type AtomOf,
  type Cell,
  type ClassAtom,
  type Handle,
  type Scope,
  type Value,
} from './model/values.js';

/** Calls nest in the JavaScript stack only this deep. Deeper ones wait in the queue. */
const DEEPEST = 40;

/** Code that nothing has led to, and how to follow it anyway. */
export interface Postponed extends Setting {
  readonly node: ts.Node;
  readonly follow: () => void;
}

/**
 * Follows a program from its starts until nothing new is learnt. Values only ever grow, and a task
 * that read one is followed again when it does, so the order of the source does not matter.
 */
export class Interpreter implements Machine {
  readonly atoms: Atoms;
  readonly followed = new Set<ts.Node>();
  readonly kept = new Map<ts.Node, Postponed>();
  readonly skipped = new Map<ts.Node, Postponed>();
  task!: Task;
  scope!: Scope;
  current: Handle;
  readonly #queue = new Set<Task>();
  readonly #expected = new Set<Cell>();
  readonly #tables = new Map<unknown, unknown>();
  #depth = 0;
  #frozenBelow = 0;

  constructor(readonly project: Project) {
    this.atoms = new Atoms(project.checker);
    this.current = this.atoms.handle(SHARED);
  }

  /** Follows `body` as a task that nothing leads to. */
  start(node: ts.Node, body: () => void, setting?: Setting): Task {
    const { scope, current } = setting ?? {
      scope: scopeOfFile(this, node.getSourceFile()),
      current: this.atoms.handle(SHARED),
    };
    const task: Task = new Task(node, undefined, () => this.#follow(task, scope, current, body));
    this.#run(task);
    return task;
  }

  /** Follows all that is waiting. */
  settle(): void {
    do {
      for (const task of this.#queue) this.#run(task);
      const empty = [...this.#expected].filter(({ isEmpty }) => isEmpty);
      this.#expected.clear();
      for (const cell of empty) cell.add(this, UNKNOWN);
    } while (this.#queue.size > 0);
  }

  /** Keeps what has been found so far as it is, whatever later code does to the values that it read. */
  freeze(): void {
    this.settle();
    this.#frozenBelow = nextId();
  }

  schedule(task: Task): void {
    if (!task.hasRun || task.id > this.#frozenBelow) this.#queue.add(task);
  }

  admits(atom: Atom, count: number): boolean {
    if (!isOneTooMany(atom, count)) return true;
    this.escape({ atoms: [atom] }, this.task.root);
    return false;
  }

  spawn(root: ts.Node, node: ts.Node, { scope, current }: Setting, body: () => void): Task {
    const task: Task = new Task(root, { task: this.task, node }, () =>
      this.#follow(task, scope, current, body),
    );
    return task;
  }

  enter(task: Task, node: ts.Node, link?: Link): void {
    this.task.edges.push({ ...link, to: task, node });
    if (task.run && !task.hasRun) {
      if (this.#depth < DEEPEST) this.#run(task);
      else this.schedule(task);
    }
    if (task.touchesApi) this.#noteApi();
  }

  within<T>(node: ts.Node, tag: string, options: PartOptions, body: () => T): T {
    const { root = node, scope = this.scope, current = this.current, timing, kind, gate } = options;
    const { task } = this;
    const part = task.once(node, `part ${tag}`, () => new Task(root, { task, node }));
    task.edges.push({ to: part, node, timing, kind, gate });
    return this.#follow(part, scope, current, body);
  }

  record(fact: Fact): void {
    this.task.facts.push(fact);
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

  expect(cell: Cell): Value {
    if (cell.isEmpty) this.#expected.add(cell);
    return cell.read(this);
  }

  table<T>(make: () => T): T {
    return remember(this.#tables, make, make) as T;
  }

  evaluate(node: ts.Node): Value {
    return evaluate(this, node);
  }

  execute(node: ts.Node): boolean {
    return execute(this, node);
  }

  call(callee: Value, args: Arguments, node: ts.Node, self?: Value, link?: Link): Value {
    return call(this, callee, args, node, self, link);
  }

  callApi(callee: AtomOf<'api'>, args: Arguments, node: ts.Node): Value {
    this.#noteApi();
    return callApi(this, callee, args, node);
  }

  construct(callee: Value, args: Arguments, node: ts.Node): Value {
    return construct(this, callee, args, node);
  }

  initialiseFields(owner: ClassAtom, self: Value, node: ts.Node): void {
    initialiseFields(this, owner, self, node);
  }

  property(holder: Value, name: string | undefined, node: ts.Node, holderNode?: ts.Node): Value {
    return readProperty(this, holder, name, node, holderNode);
  }

  escape(value: Value, node: ts.Node, link?: Link): void {
    escape(this, value, node, link);
  }

  #run(task: Task): void {
    this.#queue.delete(task);
    this.#depth++;
    task.run?.();
    this.#depth--;
  }

  #follow<T>(task: Task, scope: Scope, current: Handle, body: () => T): T {
    const outer = { task: this.task, scope: this.scope, current: this.current };
    this.task = task;
    this.scope = scope;
    this.current = current;
    task.hasRun = true;
    task.edges = [];
    task.facts = [];
    const result = body();
    ({ task: this.task, scope: this.scope, current: this.current } = outer);
    return result;
  }

  #followAny(node: ts.Node): unknown {
    return ts.isExpression(node) ? this.evaluate(node) : this.execute(node);
  }

  #noteApi(): void {
    for (
      let task: Task | undefined = this.task;
      task && !task.touchesApi;
      task = task.origin?.task
    ) {
      task.touchesApi = true;
    }
  }
}
