import { type Container, DIError, type Key, type KeyWatch } from '@heddle/core';
import { Outcome } from './outcome.js';

type AnyKey = Key<unknown>;

interface Wait {
  readonly outcome: Outcome;
  /** The outcome counts only while the registration that gave it stands. */
  readonly watch: KeyWatch;
  readonly version: number;
}

/** By container, by the key that a hook was given, and by the key that it waits for. */
const waits = new WeakMap<Container, WeakMap<AnyKey, Map<AnyKey, Wait>>>();

/** The async key that `error` says is not built yet, if that is what it says. */
export function unreadyKey(error: unknown): AnyKey | undefined {
  return error instanceof DIError && error.code === 'NOT_READY' ? error.key : undefined;
}

/** Builds `target` on behalf of `key`: gives its value, suspends, or throws its failure. */
export function awaitBuild(container: Container, key: AnyKey, target: AnyKey): unknown {
  const byKey = waits.get(container) ?? new WeakMap<AnyKey, Map<AnyKey, Wait>>();
  const byTarget = byKey.get(key) ?? new Map<AnyKey, Wait>();
  waits.set(container, byKey.set(key, byTarget));

  const last = byTarget.get(target);
  const previous = last && last.watch.version === last.version ? last.outcome : undefined;
  if (previous && !previous.isSpent) return previous.read();

  const watch = container.watch(target);
  const { version } = watch;
  const outcome = new Outcome(unlessReplaced(build(container, target), watch), previous);
  byTarget.set(target, { outcome, watch, version });
  return outcome.read();
}

/** Drops what was kept for `key`, now that a component has it. */
export function forgetBuilds(container: Container, key: AnyKey): void {
  const byTarget = waits.get(container)?.get(key);
  byTarget?.forEach(({ outcome }, target) => {
    if (outcome.status !== 'pending') byTarget.delete(target);
  });
}

/** Also serves a synchronous factory that reads async keys, which `resolveAsync` alone does not. */
async function build(container: Container, key: AnyKey): Promise<unknown> {
  for (const tried = new Set([key]); ;) {
    try {
      return await container.requireResolveAsync(key);
    } catch (error) {
      const unready = unreadyKey(error);
      if (!unready || tried.has(unready)) throw error;
      tried.add(unready);
      await container.requireResolveAsync(unready);
    }
  }
}

/** A suspended component has no subscription, and must not go on waiting for a replaced build. */
function unlessReplaced(work: Promise<unknown>, watch: KeyWatch): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = watch.subscribe(() => {
      cancel();
      resolve(undefined);
    });
    void work.then(resolve, reject).then(cancel);
  });
}
