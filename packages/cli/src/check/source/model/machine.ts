import type ts from 'typescript';
import type { Project } from '../../project/load-project.js';
import type { Interner } from './interner.js';
import type { Fact, Link, Context } from './contexts.js';
import type {
  Arguments,
  AbstractOf,
  PointsToSet,
  AbstractClass,
  Handle,
  Widening,
  Scope,
  ValueSet,
} from './values.js';

/** Where code is followed: its variables, and what `Container.current` is there. */
export interface Environment {
  readonly scope: Scope;
  readonly current: Handle;
}

export interface PartOptions extends Link, Partial<Environment> {
  /** The code that the part follows, if it is not the node that sets it off. */
  readonly root?: ts.Node;
}

/**
 * Follows a program without running it. Expressions, calls and classes each need the others, so they
 * reach one another through this.
 */
export interface Machine extends Widening, Environment {
  readonly project: Project;
  readonly interner: Interner;
  /** The functions, classes and branches that have been followed. */
  readonly followed: Set<ts.Node>;

  /** A context to be followed later, or by `enter`. */
  spawn(root: ts.Node, node: ts.Node, setting: Environment, body: () => void): Context;
  /** Notes that the present context leads to `context` at `node`, and follows it if that is still to do. */
  enter(context: Context, node: ts.Node, link?: Link): void;
  /** Follows `body` as a part of the present context. `tag` tells apart the parts at one node. */
  within<T>(node: ts.Node, tag: string, options: PartOptions, body: () => T): T;
  record(fact: Fact): void;
  /** Leaves out code that cannot run, given what is known. */
  skip(node: ts.Node): void;
  /** Notes code that is to be followed in the end if nothing has led to it by then. */
  keep(node: ts.Node, follow: () => void): void;
  /** Reads a points-to set that the program itself should fill. If it never does, it becomes unknown. */
  expect(pointsTo: PointsToSet): ValueSet;
  /** A table of this machine's own, for whoever holds `make`. */
  table<T>(make: () => T): T;

  evaluate(node: ts.Node): ValueSet;
  /** Gives whether the code after the statement surely does not run. */
  execute(node: ts.Node): boolean;
  call(callee: ValueSet, args: Arguments, node: ts.Node, self?: ValueSet, link?: Link): ValueSet;
  callApi(callee: AbstractOf<'api'>, args: Arguments, node: ts.Node): ValueSet;
  construct(callee: ValueSet, args: Arguments, node: ts.Node): ValueSet;
  /** Runs the initialisers of the instance fields that a class declares. */
  initialiseFields(owner: AbstractClass, self: ValueSet, node: ts.Node): void;
  /** Reads a property. `holderNode` is the expression whose type may tell more. */
  property(
    holder: ValueSet,
    name: string | undefined,
    node: ts.Node,
    holderNode?: ts.Node,
  ): ValueSet;
  /** Hands a value to code that cannot be followed, which may call, keep or change it. */
  escape(value: ValueSet, node: ts.Node, link?: Link): void;
}
