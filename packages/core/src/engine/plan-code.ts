import type { Constructor } from '../model/binding.js';
import type { Runtime } from '../model/runtime.js';

/** Constructs the node of a plan that has this number, and first all nodes below it. */
export interface Maker {
  (step: number): unknown;
  /** The same work as data, for a class with at most two arguments. */
  node?: Node;
}

/** A constructor argument: a value at hand, or what `make` gives at `offset` from its parent. */
export interface Input {
  readonly value: unknown;
  readonly make: Maker | undefined;
  readonly offset: number;
}

/** One function walks these, as calling itself costs less than calling a closure for each class. */
interface Node {
  /** Set where the work is not data: it stands for all the other fields. */
  readonly make: Maker | undefined;
  readonly Class: Constructor;
  readonly count: number;
  // Each argument is a node, or else a value.
  readonly first: Node | undefined;
  readonly second: Node | undefined;
  readonly a: unknown;
  readonly b: unknown;
  readonly secondOffset: number;
}

function nodeFor(Class: Constructor, inputs: readonly Input[], make?: Maker): Node {
  const [first, second] = inputs.map(({ make }) => make && (make.node ?? nodeFor(Class, [], make)));
  const [a, b] = inputs.map(({ value }) => value);
  const secondOffset = inputs[1]?.offset ?? 0;
  return { make, Class, count: inputs.length, first, second, a, b, secondOffset };
}

function construct(node: Node, step: number, shared: Runtime): unknown {
  const { make, first, second } = node;
  if (make !== undefined) return make(step);
  const a = first === undefined ? node.a : construct(first, step + 1, shared);
  const b = second === undefined ? node.b : construct(second, step + node.secondOffset, shared);
  shared.step = step;
  return instantiate(node, a, b);
}

/** The short argument lists are written out, as a spread costs more than the construction. */
function instantiate({ Class, count }: Node, a: unknown, b: unknown): unknown {
  return count === 0 ? new Class() : count === 1 ? new Class(a) : new Class(a, b);
}

export function linkClosures(Class: Constructor, inputs: readonly Input[], shared: Runtime): Maker {
  const values = inputs.some(({ make }) => make) ? undefined : inputs.map(({ value }) => value);
  if (inputs.length > 2) {
    return (step) => {
      const args =
        values ?? inputs.map(({ make, value, offset }) => (make ? make(step + offset) : value));
      shared.step = step;
      return new Class(...args);
    };
  }
  const node = nodeFor(Class, inputs);
  const make: Maker = values
    ? (step) => {
        shared.step = step;
        return instantiate(node, node.a, node.b);
      }
    : (step) => construct(node, step, shared);
  make.node = node;
  return make;
}

/**
 * The same as generated code, which the engine can inline as it would wiring written by hand.
 * Only numbers go into the source. The serial number keeps the engine from sharing one function,
 * and what it has learnt of its calls, between classes.
 */
export function generateCode(Class: Constructor, inputs: readonly Input[], shared: Runtime): Maker {
  const bound = inputs.map(({ make }, at) => `,d${at}=I[${at}].${make ? 'make' : 'value'}`);
  const taken = inputs.map(
    ({ make, offset }, at) => `const a${at}=d${at}${make ? `(s+${offset})` : ''};`,
  );
  const args = inputs.map((_, at) => `a${at}`);
  const source = `const C=K,r=R${bound.join('')};return s=>{${taken.join('')}r.step=s;return new C(${args.join()})}//${++shared.counter}`;
  return compile('K', 'I', 'R', source)(Class, inputs, shared) as Maker;
}

export function canGenerateCode(): boolean {
  try {
    compile('');
    return true;
  } catch {
    return false;
  }
}

function compile(...parts: string[]): (...args: unknown[]) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- only after the user opts in
  return new Function(...parts) as (...args: unknown[]) => unknown;
}
