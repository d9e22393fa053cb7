import type ts from 'typescript';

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
export interface Step {
  readonly name: string;
  readonly node: ts.Node;
}

/** One thing to tell the user about one place. */
export interface Finding {
  readonly severity: Severity;
  readonly code: Code;
  readonly node: ts.Node;
  /** Outermost first. */
  readonly path: readonly Step[];
  readonly message: string;
  readonly cure: string;
  /** The entry points in which it holds, if any were named. */
  readonly entries?: readonly ts.SourceFile[];
}

/** Lists something that cannot be followed. */
export function computed(node: ts.Node, message: string, cure: string): Finding {
  return { severity: 'unchecked', code: 'COMPUTED', node, path: [], message, cure };
}
