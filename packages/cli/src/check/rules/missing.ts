import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import type { Key, Wiring } from '../wiring.js';
import { Paths } from './paths.js';
import type { Registry } from './registry.js';

/** Keys that the application, or its tests, require and do not register. */
export function findMissing(registry: Registry, wiring: Wiring): Finding[] {
  const isOurs = ({ inTest }: { inTest: boolean }): boolean => inTest === registry.withTests;
  const paths = new Paths(registry, wiring.consumers);
  const required = wiring.uses.filter((use) => isOurs(use) && !use.optional);

  const asked = required
    .filter(({ key }) => !registry.has(key))
    .map((use) => ({ ...use, path: paths.to(use), by: use.member ?? paths.to(use).at(-2)?.name }));
  const wrapped = registry.all
    .filter((wrapper) => isOurs(wrapper) && !registry.has(wrapper.key))
    .map((wrapper) => ({ ...wrapper, path: [wrapper.key], by: 'decorate()' }));

  const missing = [...asked, ...wrapped].map(({ key, node, path, by }): Finding => {
    const subject = by ? `${by} requires ${key.name}, which` : key.name;
    const doubt = wiring.unseenRegistration(key, registry.withTests);
    const found = { code: 'NOT_REGISTERED', node, path } as const;
    if (doubt === undefined)
      return { ...found, severity: 'error', ...explain(subject, key, registry, wiring) };
    return {
      ...found,
      severity: 'unchecked',
      message: `${subject} has no registration that can be seen, but ${doubt}.`,
      cure: `Register ${key.name} by name in this project, or cover it with validate() at run time.`,
    };
  });

  const unsupplied = registry.all
    .filter((declared) => isOurs(declared) && declared.role === 'declares')
    .filter(
      ({ key }) => registry.providers(key).length === 0 && required.some((use) => use.key === key),
    )
    .filter(({ key }) => wiring.unseenRegistration(key, registry.withTests) === undefined)
    .map(({ key, node }): Finding => ({
      severity: 'warning',
      code: 'NOT_REGISTERED',
      node,
      path: [key],
      message: `${key.name} is declared as scoped and is required, but no scope supplies it.`,
      cure: `Call scope.registerInstance(${key.name}, value) where each scope is opened.`,
    }));
  return [...missing, ...unsupplied];
}

function explain(
  subject: string,
  key: Key,
  registry: Registry,
  wiring: Wiring,
): Pick<Finding, 'message' | 'cure'> {
  const inTest = wiring.registrations.find((other) => other.key === key && other.role !== 'wraps');
  if (inTest) {
    return {
      message: `${subject} is registered only by tests (${formatPosition(positionOf(inTest.node))}).`,
      cure: `Register ${key.name} in the application too, or read it as optional.`,
    };
  }
  const message = `${subject} is never registered.`;
  const namesake = registry.all.find((other) => other.key !== key && other.key.name === key.name);
  if (namesake) {
    const where = formatPosition(positionOf(namesake.key.node));
    return {
      message,
      cure: `Another key of that name, from ${where}, is. Keys count by identity: use that one.`,
    };
  }
  const orDefault =
    key.kind === 'token' || key.kind === 'token.for' ? ', give its token a default' : '';
  return { message, cure: `Register ${key.name}${orDefault}, or read it as optional.` };
}
