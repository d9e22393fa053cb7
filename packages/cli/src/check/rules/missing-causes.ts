// The words for why a key is not found.
import type ts from 'typescript';
import { ANY_BELOW, isKnown, SHARED, type Container } from '../containers.js';
import { labelsOf, type Step } from '../finding.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import type { Key, Registration, Use, Wiring } from '../wiring.js';

export interface Explanation {
  /** What is said of the key, as in "is never registered". */
  readonly predicate: string;
  readonly cure: string;
}

const at = (node: ts.Node): string => formatPosition(positionOf(node));

/** "Receipts.mailer requires Mailer, which", or just "Mailer". The path ends in the key. */
export function subjectOf(asker: string | undefined, path: readonly Step[]): string {
  const labels = labelsOf(path);
  const by = asker ?? labels.at(-2);
  return by ? `${by} requires ${labels.at(-1)}, which` : `${labels.at(-1)}`;
}

/** For a key of which the application runs no registration. */
export function explainAbsence(key: Key, { registrations, entry, files }: Wiring): Explanation {
  const own = registrations.filter((each) => each.key === key && each.role !== 'wraps');
  const unrun = own.find(({ reach }) => reach !== 'test');
  const inTest = own.find(({ reach }) => reach === 'test');
  if (unrun && entry && !files.has(unrun.node.getSourceFile())) {
    return {
      predicate: `is registered only at ${at(unrun.node)}, in a file that ${displayPath(entry.fileName)} does not import`,
      cure: `Register ${key.name} in this program too.`,
    };
  }
  if (inTest && unrun?.reach !== 'offered') {
    return {
      predicate: `is registered only by tests (${at(inTest.node)})`,
      cure: `Register ${key.name} in the application too, or read it as optional.`,
    };
  }
  if (unrun?.reach === 'skipped') {
    return {
      predicate: `is registered only at ${at(unrun.node)}, behind a condition that is never met`,
      cure: `Change the condition, or read ${key.name} as optional.`,
    };
  }
  if (unrun) {
    return {
      predicate: `is registered only at ${at(unrun.node)}, in code that the application never runs`,
      cure: 'Add or assemble that module, call that function, or import that file.',
    };
  }

  const predicate = 'is never registered';
  const namesake = registrations.find(
    (other) =>
      other.key !== key &&
      other.key.name === key.name &&
      (other.key.kind === 'class') === (key.kind === 'class'),
  );
  if (namesake) {
    return {
      predicate,
      cure: `Another key of that name, from ${at(namesake.key.node)}, is. Keys count by identity: use that one.`,
    };
  }
  const [label = key.name] = labelsOf([
    key,
    ...registrations.map((other) => other.key).filter(({ name }) => name === key.name),
  ]);
  const orDefault =
    key.kind === 'token' || key.kind === 'token.for'
      ? ', give its token a default'
      : key.kind === 'class'
        ? ', put @Service on it'
        : '';
  return { predicate, cure: `Register ${label}${orDefault}, or read it as optional.` };
}

/** For a key that is registered in a container which the reader does not see, or may not. */
export function explainDistance(
  { key }: Use,
  [first]: readonly Registration[],
  chain: readonly Container[],
  isInDoubt: boolean,
): Explanation {
  const reader = chain.find((each) => each !== ANY_BELOW) ?? SHARED;
  const where = first
    ? `is registered at ${at(first.node)} in ${describeContainer(first.container)}`
    : 'is registered elsewhere';
  const cure = `Register ${key.name} in ${describeContainer(reader)}, or in one above it.`;
  if (!isInDoubt)
    return { predicate: `${where}, which ${describeContainer(reader)} cannot see`, cure };
  return {
    predicate: `${where}, and it cannot be told whether ${isKnown(reader) ? describeContainer(reader) : 'the container that is asked here'} sees that`,
    cure,
  };
}

export function describeContainer(container: Container): string {
  if (container === SHARED) return 'the shared container';
  const kinds = {
    root: 'root container',
    child: 'child container',
    scope: 'scope',
    unknown: 'container',
  };
  const kind = kinds[container.place];
  return container.node ? `the ${kind} from ${at(container.node)}` : `a ${kind} that is not known`;
}
