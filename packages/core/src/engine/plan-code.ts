import type { Constructor } from '../model/binding.js';
import type { Runtime } from '../model/runtime.js';

/** Constructs the node of a plan that has this number, and first all nodes below it. */
export type Maker = (step: number) => unknown;

/** A constructor argument: a value at hand, or what `make` gives at `offset` from its parent. */
export interface Input {
  readonly value: unknown;
  readonly make: Maker | undefined;
  readonly offset: number;
}

function take(input: Input, step: number): unknown {
  return input.make === undefined ? input.value : input.make(step + input.offset);
}

/** The short argument lists are written out, as a spread costs more than the construction. */
export function linkClosures(Class: Constructor, inputs: readonly Input[], shared: Runtime): Maker {
  const [first, second] = inputs as [Input, Input];
  if (inputs.length === 1) {
    return (step) => {
      const a = take(first, step);
      shared.step = step;
      return new Class(a);
    };
  }
  if (inputs.length === 2) {
    return (step) => {
      const a = take(first, step);
      const b = take(second, step);
      shared.step = step;
      return new Class(a, b);
    };
  }
  const values = inputs.some(({ make }) => make) ? undefined : inputs.map(({ value }) => value);
  return (step) => {
    const args = values ?? inputs.map((input) => take(input, step));
    shared.step = step;
    return args.length === 0 ? new Class() : new Class(...args);
  };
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
