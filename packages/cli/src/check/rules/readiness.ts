import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import type { Key, Registration, Wiring } from '../wiring.js';
import type { Registry } from './registry.js';

/** Async work that nothing waits for. These are warnings, as the order of events cannot be seen. */
export function findUnawaited(registry: Registry, wiring: Wiring): Finding[] {
  return [...findEarlyReads(registry, wiring), ...registry.all.flatMap(asyncHook)];
}

/** Synchronous reads of a key whose async factory nothing ever starts. */
function findEarlyReads(registry: Registry, wiring: Wiring): Finding[] {
  const uses = wiring.uses.filter((use) => registry.covers(use));
  // A bootstrap awaits each service that it starts.
  const started = registry.all.flatMap(({ key, starts }) => (starts ? key : []));
  // Awaiting a key awaits the keys that its registrations list, too.
  const awaited = new Set(uses.flatMap(({ key, manner }) => (manner === 'await' ? key : [])));
  for (const key of started) awaited.add(key);
  for (const key of awaited)
    for (const input of registry.of(key).flatMap(inputsOf)) awaited.add(input);

  const unstarted = (first: Key): Registration | undefined => {
    const keys = new Set([first]);
    for (const key of keys) {
      if (awaited.has(key) || wiring.hasUnseenUse(key) || wiring.unseenRegistration(key, 'unused'))
        continue;
      const providers = registry.providers(key);
      if (providers.length > 0 && providers.every(({ async, eager }) => async && !eager))
        return providers[0];
      if (new Set(providers.map(({ call }) => call)).size === 1)
        providers.flatMap(inputsOf).forEach((input) => keys.add(input));
    }
    return undefined;
  };
  if (!registry.all.some(({ async, eager }) => async && !eager)) return [];

  return uses.flatMap(({ key, node, manner, member }): Finding | [] => {
    const lazy = manner === 'read' && unstarted(key);
    if (!lazy) return [];
    const { name } = lazy.key;
    const subject = lazy.key === key ? name : `${key.name} needs ${name}, which`;
    return {
      severity: 'warning',
      code: 'NOT_READY',
      node,
      path: lazy.key === key ? [key] : [key, lazy.key],
      message: `${subject} is lazy and async (${formatPosition(positionOf(lazy.node))}) and nothing awaits it, so ${member ?? 'this read'} finds it not ready.`,
      cure: `Await requireResolveAsync(${name}) first, or register it with registerAsync, which a bootstrap waits for.`,
    };
  });
}

function inputsOf({ dependencies }: Registration): Key[] {
  return dependencies.flatMap(({ use }) => (use.manner === 'input' ? use.key : []));
}

function asyncHook({ key, asyncHook: node }: Registration): Finding | [] {
  if (!node) return [];
  return {
    severity: 'warning',
    code: 'NOT_READY',
    node,
    path: [key],
    message: `The initCompleted of ${key.name} gives a promise, which no resolve or bootstrap waits for.`,
    cure: 'Do that work in the option `start`, or in the factory of registerAsync. A bootstrap waits for both.',
  };
}
