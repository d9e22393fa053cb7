import type { Provider, Registration } from '../model/records.js';
import { featureState } from '../model/runtime.js';
import { now } from '../support/host.js';

/** For each transient, the shortest of its builds that were timed, in milliseconds. */
export function quickestBuilds(): WeakMap<Registration, number> {
  return featureState('quickestBuild');
}

/** Times some builds of a transient, so that the diagnostics can point out a costly one. */
export function withTiming(provider: Provider): Provider {
  const { create } = provider;
  return provider.withCreate((frame, inputs) => {
    const { registration } = frame;
    // Reading the clock costs more than most builds, so only the 1st, 2nd, 4th, 8th… are timed.
    if ((registration.builds & (registration.builds + 1)) !== 0) return create(frame, inputs);
    const start = now();
    const value = create(frame, inputs);
    const quickest = quickestBuilds();
    quickest.set(registration, Math.min(quickest.get(registration) ?? Infinity, now() - start));
    return value;
  });
}
