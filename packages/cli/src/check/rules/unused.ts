import ts from 'typescript';
import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import { wrapped } from '../syntax.js';
import type { Registration, Wiring } from '../wiring.js';
import type { Registry } from './registry.js';

/** Registrations of the application that it never asks for. */
export function findUnused(registry: Registry, wiring: Wiring): Finding[] {
  const uses = groupBy(wiring.uses, ({ key }) => key);
  return [...registry.keys()].flatMap((key) => {
    const own = registry.of(key).filter(({ role }) => role !== 'default' && role !== 'wraps');
    if (
      own.length === 0 ||
      own.some((each) => each.starts || handsBackInstance(each)) ||
      wiring.isPublic(key)
    )
      return [];
    if (uses.get(key)?.some(({ reach }) => reach !== 'test') || wiring.hasUnseenUse(key)) return [];
    return own.map(({ node }): Finding => ({
      severity: 'warning',
      code: 'UNUSED',
      node,
      path: [key],
      message: `${key.name} is registered, but ${uses.has(key) ? 'only tests ask' : 'nothing asks'} for it.`,
      cure: 'Remove the registration, or silence this line if it is there for its side effect.',
    }));
  });
}

/** Modules that none of a project's programs adds. */
export function findUnusedModules(wirings: readonly Wiring[]): Finding[] {
  const all = wirings.flatMap(({ modules }) => modules);
  return [...groupBy(all, ({ node }) => node)].flatMap(([node, sharing]) =>
    [...groupBy(sharing, ({ name }) => name)].flatMap(([name, same]): Finding | [] => {
      if (same.some(({ isUsed }) => isUsed)) return [];
      return {
        severity: 'warning',
        code: 'UNUSED',
        node,
        path: [],
        message: `The module ${name} is never added, so nothing that it registers exists.`,
        cure: 'Pass it to addModule or assemble, list it in the dependsOn of a module that is added, or remove it.',
      };
    }),
  );
}

/** `const db = container.register(…)` is a use of its own. */
function handsBackInstance({ eager, call }: Registration): boolean {
  if (!eager) return false;
  const { parent } = wrapped(call);
  return (
    !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent) && !ts.isArrowFunction(parent)
  );
}
