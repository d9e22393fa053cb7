import type ts from 'typescript';
import { groupBy } from './collections.js';
import { formatPosition, positionOf } from './position.js';

export type Severity = 'error' | 'warning' | 'unchecked';

/** Each kind of finding, with what it means. */
export const CODES = {
  NOT_REGISTERED: 'A key is required, and the container that is asked does not have it.',
  CYCLE: 'A service needs itself in order to be built.',
  CAPTIVE: 'A singleton keeps a scoped service.',
  DUPLICATE: 'Two modules register one key in one container.',
  NO_FACTORY: 'A new instance is asked of a key that has only a stored value.',
  NOT_READY: 'Nothing waits for async work that a service needs.',
  DECORATOR: 'A decorator has no effect with these compiler settings.',
  UNUSED: 'Nothing asks for a registered key, or nothing adds a module.',
  SHARED_WRITE: 'A request changes a registration that all users share.',
  UNBOUND_CALLBACK: "A callback that reads a scoped key may run in another request's scope.",
  COMPUTED: 'Something cannot be followed without running the code.',
} satisfies Record<Code, string>;

export type Code =
  | 'NOT_REGISTERED'
  | 'CYCLE'
  | 'CAPTIVE'
  | 'DUPLICATE'
  | 'NO_FACTORY'
  | 'NOT_READY'
  | 'DECORATOR'
  | 'UNUSED'
  | 'SHARED_WRITE'
  | 'UNBOUND_CALLBACK'
  | 'COMPUTED';

/** Anything with a name that can stand in a path: a key, or a class that only consumes. */
export interface Step {
  readonly name: string;
  readonly node: ts.Node;
  /** A key's kind. */
  readonly kind?: string;
  /** Whether it stands for any name of a family. */
  readonly isPattern?: boolean;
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
  /** For a finding in another package, the place in the application that leads there. */
  readonly via?: ts.Node;
  /** In a workspace, the folders of the packages in which it holds. */
  readonly packages?: readonly string[];
}

/** The names of steps. Where two of them share one, each is followed by what tells it apart. */
export function labelsOf(steps: readonly Step[]): string[] {
  const byName = groupBy(steps, ({ name }) => name);
  const sortOf = ({ kind = 'class' }: Step): string => (kind === 'class' ? kind : 'token');
  return steps.map((step) => {
    const others = byName.get(step.name)?.filter(({ node }) => node !== step.node) ?? [];
    if (others.length === 0) return step.name;
    const isOnlyOfSort = others.every((other) => sortOf(other) !== sortOf(step));
    return `${step.name} (${isOnlyOfSort ? sortOf(step) : formatPosition(positionOf(step.node))})`;
  });
}

/** Lists something that cannot be followed. */
export function computed(node: ts.Node, message: string, cure: string): Finding {
  return { severity: 'unchecked', code: 'COMPUTED', node, path: [], message, cure };
}
