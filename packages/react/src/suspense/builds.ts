import { type Container, DIError, type Key, type KeyWatch } from '@heddle/core';
import { AwaitedResult, IS_REACT_18 } from './awaited-result.js';

type AnyKey = Key<unknown>;

/** A promise would call the `then` of a bare value, such as a query builder's or a mock's. */
type Boxed = { readonly value: unknown } | undefined;

interface Build {
  readonly result: AwaitedResult<Boxed>;
  /** The result counts only while the registration that gave it stands. */
  readonly watch: KeyWatch;
  readonly version: number;
}

/** By container, by the key that a hook was given, and by the key that it waits for. */
const builds = new WeakMap<Container, WeakMap<AnyKey, Map<AnyKey, Build>>>();

/** The async key that `error` says is not built yet, if that is what it says. */
export function unreadyKey(error: unknown): AnyKey | undefined {
  return error instanceof DIError && error.code === 'NOT_READY' ? error.key : undefined;
}

/** The build of `target` that the readers of `key` share. It is started if there is none. */
export function buildFor(container: Container, key: AnyKey, target: AnyKey): AwaitedResult<Boxed> {
  const byKey = builds.get(container) ?? new WeakMap<AnyKey, Map<AnyKey, Build>>();
  const byTarget = byKey.get(key) ?? new Map<AnyKey, Build>();
  builds.set(container, byKey.set(key, byTarget));

  const last = byTarget.get(target);
  const previous = last && last.watch.version === last.version ? last.result : undefined;
  if (previous && !previous.hasExpired) return previous;

  // With several readers, a failure can expire before React has shown it, and the factory runs again.
  // React 19 then shows the second failure at once. React 18 would go round for ever, so there the
  // second attempt counts its readers.
  const countsReaders = IS_REACT_18 && previous !== undefined;
  const watch = container.watch(target);
  const { version } = watch;
  const result = new AwaitedResult(untilReplaced(build(container, target), watch), countsReaders);
  byTarget.set(target, { result, watch, version });
  return result;
}

/**
 * Throws a failure that the readers of `key` have waited for, and React has yet to show. It comes
 * before any resolve, since that would run the `start` of a service again.
 */
export function throwKeptFailure(container: Container, key: AnyKey, isServer = false): void {
  for (const { result, watch, version } of builds.get(container)?.get(key)?.values() ?? []) {
    const isKept = result.status === 'failed' && !result.hasExpired && watch.version === version;
    if (isKept) result.read(isServer);
  }
}

/** Drops the finished builds that were kept for `key`, now that a component has its value. */
export function forgetBuilds(container: Container, key: AnyKey): void {
  const byTarget = builds.get(container)?.get(key);
  byTarget?.forEach(({ result }, target) => {
    if (result.status !== 'pending') byTarget.delete(target);
  });
}

/** Also serves a synchronous factory that reads async keys, which `resolveAsync` alone does not. */
async function build(container: Container, key: AnyKey): Promise<Boxed> {
  const awaited = new Set([key]);
  for (;;) {
    try {
      if (awaited.size > 1) return { value: container.requireResolve(key) };
    } catch (error) {
      if (!unreadyKey(error)) throw error;
    }
    try {
      return { value: await container.requireResolveAsync(key) };
    } catch (error) {
      const unready = unreadyKey(error);
      if (!unready || awaited.has(unready)) throw error;
      awaited.add(unready);
      await container.requireResolveAsync(unready);
    }
  }
}

/** A suspended component has no subscription, and must not go on waiting for a replaced build. */
function untilReplaced(work: Promise<Boxed>, watch: KeyWatch): Promise<Boxed> {
  return new Promise((resolve, reject) => {
    const cancel = watch.subscribe(() => {
      cancel();
      resolve(undefined);
    });
    void work.then(resolve, reject).then(cancel);
  });
}
