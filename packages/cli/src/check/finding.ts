import type ts from 'typescript';
import type { Key } from './wiring.js';

export type Severity = 'error' | 'warning' | 'unchecked';

export type Code =
  | 'NOT_REGISTERED'
  | 'CYCLE'
  | 'CAPTIVE'
  | 'NO_FACTORY'
  | 'NOT_READY'
  | 'DECORATOR'
  | 'UNUSED'
  | 'COMPUTED';

/** Anything with a name that can stand in a path: a key, or a class that only consumes. */
export type Step = Pick<Key, 'name' | 'node'>;

/** One thing to tell the user about one place. */
export interface Finding {
  readonly severity: Severity;
  readonly code: Code;
  readonly node: ts.Node;
  /** Outermost first. */
  readonly path: readonly Step[];
  readonly message: string;
  readonly cure: string;
}

/** Lists something that cannot be followed. */
export function computed(node: ts.Node, message: string, cure: string): Finding {
  return { severity: 'unchecked', code: 'COMPUTED', node, path: [], message, cure };
}
