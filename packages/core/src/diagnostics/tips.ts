import { usedBy } from '../instances/edges.js';
import { withinReachOf } from '../instances/graph.js';
import { nameOf } from '../keys/key.js';
import type { ContainerState, Registration } from '../model/records.js';
import { quickestBuilds } from '../providers/timed.js';
import { isDefault } from '../registry/sources.js';
import { visibleWithParts } from '../registry/table.js';
import { countedRegistrations } from './statistics.js';
import { latestStepOf } from './timings.js';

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
  const tip = (code: OptimizationTip['code'], { key }: Registration, advice: string): void => {
    tips.push({ code, name: nameOf(key), message: `${nameOf(key)} ${advice}` });
  };

  for (const registration of countedRegistrations(container)) {
    const { resolves, builds, provider } = registration;
    const { kind } = provider;
    // What scopes supply is counted in those scopes.
    if (resolves === 0 && kind !== 'declared' && !isDefault(registration)) {
      tip('NEVER_USED', registration, 'has never been resolved. Remove it, or register it lazily.');
    }
    const each = quickestBuilds().get(registration) ?? 0;
    if (builds > 2 && each >= COSTLY_BUILD_MS && each * builds >= NOTICEABLE_MS) {
      tip(
        'COSTLY_TRANSIENT',
        registration,
        `was built ${builds} times, at ${each.toFixed(2)} ms or more each. Give it a longer lifetime if it can be shared.`,
      );
    }
  }

  const slow = visibleWithParts(container).flatMap((registration) => {
    const { start, unstarted } = registration.provider;
    // Services with a `start` option go one after another by design.
    const step = start && !unstarted && latestStepOf(registration);
    return step && step.end - step.start >= NOTICEABLE_MS ? { ...step, registration } : [];
  });
  const byEnd = [...slow].sort((a, b) => a.end - b.end);
  // How many had ended when the one at hand began.
  let ended = 0;
  for (const later of slow.sort((a, b) => a.start - b.start)) {
    while (ended < byEnd.length && byEnd[ended]!.end <= later.start) ended++;
    const { instance } = later.registration;
    const used = instance ? [...usedBy(instance), ...withinReachOf(instance)] : [];
    let index = ended - 1;
    while (index >= 0 && used.some((each) => each.registration === byEnd[index]!.registration))
      index--;
    const earlier = byEnd[index];
    if (earlier && later.start - earlier.end < NOTICEABLE_MS) {
      tip(
        'SERIAL_STARTUP',
        later.registration,
        `began only after ${nameOf(earlier.registration.key)} had finished, and does not resolve it. Start both before awaiting either.`,
      );
    }
  }
  return tips;
}
