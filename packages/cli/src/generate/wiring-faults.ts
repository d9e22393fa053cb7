import { distinctBy } from '../check/collections.js';
import { BUILDING, SHARED } from '../check/containers.js';
import { captivesIn } from '../check/rules/captives.js';
import { cyclesIn } from '../check/rules/cycles.js';
import { Registry } from '../check/rules/registry.js';
import type { Key, Registration } from '../check/wiring.js';
import type { Wired } from './link.js';
import { escapeInvisible, type Report } from './manifest.js';

const SHOWN_STEPS = 12;

/** Reports what the rules of `heddle check` would find in the module: cycles, and captive lifetimes. */
export function reportWiringFaults(all: readonly Wired[], report: Report): void {
  const registry = new Registry(
    { registrations: registrationsOf(all), entry: undefined },
    'application',
  );

  for (const { path } of cyclesIn(registry)) {
    // It is shown at the row that closes it.
    const last = path.at(-2)!;
    report(
      last.node.service.dependenciesLine,
      `The dependencies form a cycle: ${showPath([last, ...path.slice(0, -1)])}. Turn one of them into an @Injected member.`,
    );
  }
  for (const { holder, way } of distinctBy(captivesIn(registry), (captive) => captive.holder)) {
    report(
      holder.node.service.dependenciesLine,
      `A ${holder.lifetime} service would keep a scoped one: ${showPath([holder.key, ...way])}. Make it scoped too, or read the scoped one with @Injected.`,
    );
  }
}

/** Each row is one `registerClass`. Of an external key nothing is known, so it counts as a value. */
function registrationsOf(all: readonly Wired[]): Registration<Wired>[] {
  const keys = new Map(
    all.map((row): [Wired, Key<Wired>] => [row, { kind: 'token', name: row.label, node: row }]),
  );
  return all.map((row, order) => {
    const { lifetime } = row.service;
    const place = { node: row, call: row, reach: 'runs' } as const;
    return {
      ...place,
      key: keys.get(row)!,
      role: 'provides',
      lifetime: lifetime === 'external' ? 'value' : lifetime,
      async: false,
      eager: false,
      container: SHARED,
      isUnconditional: true,
      order,
      dependencies: row.dependencies.map((other) => ({
        use: {
          ...place,
          key: keys.get(other)!,
          container: BUILDING,
          optional: false,
          unsure: false,
          manner: 'input',
        },
        timing: 'now',
        gated: false,
      })),
    };
  });
}

function showPath(path: readonly Key<Wired>[]): string {
  const labels = path
    .slice(0, SHOWN_STEPS + 1)
    .map(({ name }, at) => (at < SHOWN_STEPS ? name : '…'));
  return escapeInvisible(labels.join(' -> '));
}
