import { dependenciesOf } from '../engine/dependencies.js';
import { nameOf } from '../keys/key.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { countedBindings } from './statistics.js';
import { type Timed, timedFactories } from './timings.js';

/** Advice drawn from the measured figures. */
export interface OptimizationTip {
  readonly code: 'NEVER_USED' | 'COSTLY_TRANSIENT' | 'SERIAL_STARTUP';
  /** The name of the key that it is about. */
  readonly name: string;
  readonly message: string;
}

/** Time that is not worth a word. */
const NOTICEABLE_MS = 5;
/** Below this a build is as cheap as the clock that times it is vague. */
const COSTLY_BUILD_MS = 0.05;

export function getOptimizationTips(container: ContainerState): OptimizationTip[] {
  const tips: OptimizationTip[] = [];
  const tip = (code: OptimizationTip['code'], { key }: Binding, advice: string): void => {
    tips.push({ code, name: nameOf(key), message: `${nameOf(key)} ${advice}` });
  };

  for (const binding of countedBindings(container)) {
    const { resolves, builds, kind, notes } = binding;
    // What scopes supply is counted in those scopes.
    if (resolves === 0 && kind !== 'declared' && kind !== 'default') {
      tip('NEVER_USED', binding, 'has never been resolved. Remove it, or register it lazily.');
    }
    const each = notes?.quickestMs ?? 0;
    if (builds > 2 && each >= COSTLY_BUILD_MS && each * builds >= NOTICEABLE_MS) {
      tip(
        'COSTLY_TRANSIENT',
        binding,
        `was built ${builds} times, at ${each.toFixed(2)} ms or more each. Give it a longer lifetime if it can be shared.`,
      );
    }
  }

  const slow = timedFactories(container).filter((binding) => timeOf(binding) >= NOTICEABLE_MS);
  for (const later of slow) {
    const used = later.instance ? dependenciesOf(later.instance).map(({ binding }) => binding) : [];
    const earlier = slow.find((other) => {
      const gap = later.notes.timing.start - other.notes.timing.end;
      return gap >= 0 && gap < NOTICEABLE_MS && !used.includes(other);
    });
    if (earlier) {
      tip(
        'SERIAL_STARTUP',
        later,
        `began only after ${nameOf(earlier.key)} had finished, and does not resolve it. Start both before awaiting either.`,
      );
    }
  }
  return tips;
}

function timeOf({ notes: { timing } }: Timed): number {
  return timing.end - timing.start;
}
