import type { Constructor } from '../providers/class.js';
import { compile } from './settings.js';

// Turns one class and its arguments into a function that constructs it: by closures, or as source.

/** Where the running plan of classes has got to. Such plans never run inside each other. */
export interface Cursor {
  /** The number of the node whose constructor is being called. */
  step: number;
  /**
   * Set once the plan has handed over to frames. It gives an argument of a node by the plain path.
   */
  resolvePlainly: ((step: number, index: number) => unknown) | undefined;
}

/** Constructs the node of a plan that has this number, and first all the nodes below it. */
export interface Construct {
  (step: number): unknown;
  /** The same work as data, for a class with at most two arguments. */
  node?: Node;
}

/**
 * A constructor argument: a value at hand, or what `construct` gives at `offset` from its parent.
 */
export interface Argument {
  readonly value: unknown;
  readonly construct: Construct | undefined;
  readonly offset: number;
}

// A constructor may change a registration. So an argument that follows a constructed one is taken
// from the plan only if the plan is still running by itself, and otherwise from `resolvePlainly`.

/** One function walks these, as calling itself costs less than calling a closure for each class. */
interface Node {
  /** Set where the work is not data. It then stands for all the other fields. */
  readonly construct: Construct | undefined;
  readonly Class: Constructor;
  readonly count: number;
  // Each argument is a node, or else a value.
  readonly first: Node | undefined;
  readonly second: Node | undefined;
  readonly a: unknown;
  readonly b: unknown;
  readonly secondOffset: number;
}

function nodeFor(Class: Constructor, args: readonly Argument[], construct?: Construct): Node {
  const [first, second] = args.map(
    (arg) => arg.construct && (arg.construct.node ?? nodeFor(Class, [], arg.construct)),
  );
  const [a, b] = args.map(({ value }) => value);
  const secondOffset = args[1]?.offset ?? 0;
  return { construct, Class, count: args.length, first, second, a, b, secondOffset };
}

function constructNode(node: Node, step: number, cursor: Cursor): unknown {
  const { construct, Class, count, first, second } = node;
  if (construct !== undefined) return construct(step);
  const a = first === undefined ? node.a : constructNode(first, step + 1, cursor);
  if (count < 2) {
    cursor.step = step;
    return count === 0 ? new Class() : new Class(a);
  }
  let { b } = node;
  if (cursor.resolvePlainly !== undefined) b = cursor.resolvePlainly(step, 1);
  else if (second !== undefined) b = constructNode(second, step + node.secondOffset, cursor);
  cursor.step = step;
  return new Class(a, b);
}

export function linkClosures(
  Class: Constructor,
  args: readonly Argument[],
  cursor: Cursor,
): Construct {
  if (args.length <= 2) {
    const node = nodeFor(Class, args);
    return Object.assign((step: number) => constructNode(node, step, cursor), { node });
  }
  const values = args.some(({ construct }) => construct)
    ? undefined
    : args.map(({ value }) => value);
  const gather = (step: number): unknown[] =>
    args.map(({ construct, value, offset }, index) => {
      if (cursor.resolvePlainly !== undefined) return cursor.resolvePlainly(step, index);
      return construct ? construct(step + offset) : value;
    });
  return (step) => {
    const all = values ?? gather(step);
    cursor.step = step;
    return new Class(...all);
  };
}

/** For an alias, whose one argument is its result. */
export function passOn({ construct, value }: Argument): Construct {
  return construct ? (step) => construct(step + 1) : () => value;
}

let generatedCount = 0;

/**
 * The same as generated code, which the engine can inline as it would wiring written by hand.
 * Only numbers go into the source. The serial number keeps the engine from sharing one function,
 * and what it has learnt of its calls, between classes.
 */
export function generateCode(
  Class: Constructor,
  args: readonly Argument[],
  cursor: Cursor,
): Construct {
  const firstBuilt = args.findIndex(({ construct }) => construct);
  const bound = args.map(
    ({ construct }, at) => `,d${at}=A[${at}].${construct ? 'construct' : 'value'}`,
  );
  const taken = args.map(({ construct, offset }, at) => {
    const check = firstBuilt >= 0 && at > firstBuilt;
    const plainly = check ? `r.resolvePlainly!==void 0?r.resolvePlainly(s,${at}):` : '';
    return `const a${at}=${plainly}d${at}${construct ? `(s+${offset})` : ''};`;
  });
  const names = args.map((_, at) => `a${at}`);
  const source = `const C=K,r=R${bound.join('')};return s=>{${taken.join('')}r.step=s;return new C(${names.join()})}//${++generatedCount}`;
  return compile('K', 'A', 'R', source)(Class, args, cursor) as Construct;
}
