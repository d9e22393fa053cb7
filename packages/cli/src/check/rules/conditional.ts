import ts from 'typescript';
import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import { contains, excerpt, isAssignment, isFunction, isInside, nameOf } from '../syntax.js';
import type { Key, Registration, Wiring } from '../wiring.js';
import { subjectOf, type Explanation } from './missing-causes.js';
import type { Paths } from './paths.js';
import type { Registry } from './registry.js';
import { gives } from './visibility.js';

/** Keys that the application always requires, but registers only sometimes. */
export function findConditional(registry: Registry, wiring: Wiring, paths: Paths): Finding[] {
  const suppliersOf = (key: Key): Registration[] =>
    registry
      .of(key)
      .filter((each) => gives(each) && each.role !== 'declares' && each.reach === 'runs');
  const explanations = new Map<Key, Explanation>();
  for (const key of registry.keys()) {
    const explanation = explain(key, suppliersOf(key));
    if (explanation && !wiring.unseenRegistration(key, 'runs')) explanations.set(key, explanation);
  }
  if (explanations.size === 0 || wiring.isLibrary) return [];

  const uses = wiring.unconditionalUses();
  const built = new Set<Registration>();
  const findings: Finding[] = [];
  for (const use of uses) {
    if (use.optional || use.unsure) continue;
    const explanation = explanations.get(use.key);
    if (explanation) {
      const path = paths.to(use);
      const message = `${subjectOf(use.member, path)} ${explanation.predicate}.`;
      findings.push({
        severity: 'warning',
        code: 'NOT_REGISTERED',
        node: use.node,
        path,
        message,
        cure: explanation.cure,
      });
      continue;
    }
    const [only, other] = suppliersOf(use.key);
    if (!only?.isUnconditional || other || built.has(only)) continue;
    built.add(only);
    for (const inner of wiring.unconditionalUses(only)) uses.add(inner);
  }
  return findings;
}

function explain(key: Key, suppliers: readonly Registration[]): Explanation | undefined {
  const [first] = suppliers;
  if (!first) return undefined;
  const where = formatPosition(positionOf(first.node));
  if (suppliers.every(({ isOnEvent }) => isOnEvent)) {
    return {
      predicate: `is registered only after a user's action (${where})`,
      cure: `Register ${key.name} before it is first read too, or read it as optional.`,
    };
  }
  // A scope may well have a key only for some requests, such as a user who has signed in.
  const { branch } = first;
  if (
    !branch ||
    !suppliers.every((each) => each.branch === branch && each.container.place !== 'scope')
  )
    return undefined;
  // An assignment suggests `if (!started) { started = true; … }`, which runs the first time.
  if (contains(branch, isAssignment, isFunction) || covers(branch, suppliers)) return undefined;
  return {
    predicate: `is registered only for some outcomes of ${excerpt(branch.expression)} (${where})`,
    cure: `Register ${key.name} in the other case too, or read it as optional.`,
  };
}

/** Whether each way through a statement registers the key, or goes no further. */
function covers(node: ts.Node | undefined, suppliers: readonly Registration[]): boolean {
  if (!node) return false;
  if (ts.isIfStatement(node))
    return covers(node.thenStatement, suppliers) && covers(node.elseStatement, suppliers);
  const stops = (each: ts.Node): boolean =>
    ts.isThrowStatement(each) || ts.isReturnStatement(each) || nameOf(each) === 'exit';
  return suppliers.some((each) => isInside(each.node, node)) || contains(node, stops, isFunction);
}
