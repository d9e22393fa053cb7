import type ts from 'typescript';
import type { Project } from '../../project/load-project.js';
import type { Atoms } from './atoms.js';
import type { Fact, Link, Task } from './tasks.js';
import type { Arguments, AtomOf, Cell, ClassAtom, Handle, Keeper, Scope, Value } from './values.js';

/** Where code is followed: its variables, and what `Container.current` is there. */
export interface Setting {
  readonly scope: Scope;
  readonly current: Handle;
}

export interface PartOptions extends Link, Partial<Setting> {
  /** The code that the part follows, if it is not the node that sets it off. */
  readonly root?: ts.Node;
}

/**
 * Follows a program without running it. Expressions, calls and classes each need the others, so they
 * reach one another through this.
 */
export interface Machine extends Keeper, Setting {
  readonly project: Project;
  readonly atoms: Atoms;
  /** The functions, classes and branches that have been followed. */
  readonly followed: Set<ts.Node>;

  /** A task to be followed later, or by `enter`. */
  spawn(root: ts.Node, node: ts.Node, setting: Setting, body: () => void): Task;
  /** Notes that the present task leads to `task` at `node`, and follows it if that is still to do. */
  enter(task: Task, node: ts.Node, link?: Link): void;
  /** Follows `body` as a part of the present task. `tag` tells apart the parts at one node. */
  within<T>(node: ts.Node, tag: string, options: PartOptions, body: () => T): T;
  record(fact: Fact): void;
  /** Leaves out code that cannot run, given what is known. */
  skip(node: ts.Node): void;
  /** Notes code that is to be followed in the end if nothing has led to it by then. */
  keep(node: ts.Node, follow: () => void): void;
  /** Reads a cell that the program itself should fill. If it never does, it becomes unknown. */
  expect(cell: Cell): Value;
  /** A table of this machine's own, for whoever holds `make`. */
  table<T>(make: () => T): T;

  evaluate(node: ts.Node): Value;
  /** Gives whether the code after the statement surely does not run. */
  execute(node: ts.Node): boolean;
  call(callee: Value, args: Arguments, node: ts.Node, self?: Value, link?: Link): Value;
  callApi(callee: AtomOf<'api'>, args: Arguments, node: ts.Node): Value;
  construct(callee: Value, args: Arguments, node: ts.Node): Value;
  /** Runs the initialisers of the instance fields that a class declares. */
  initialiseFields(owner: ClassAtom, self: Value, node: ts.Node): void;
  /** Reads a property. `holderNode` is the expression whose type may tell more. */
  property(holder: Value, name: string | undefined, node: ts.Node, holderNode?: ts.Node): Value;
  /** Hands a value to code that cannot be followed, which may call, keep or change it. */
  escape(value: Value, node: ts.Node, link?: Link): void;
}
