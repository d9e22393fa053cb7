import { type Container, DIError, type Key, token } from '@heddle/core';
import type { Exact } from '@heddle/core/integration';
import { useInsertionEffect } from 'react';
import { useContextValue } from './context.js';
import { IS_DEVELOPMENT } from './development.js';
import { countBuild, resetBuildCount } from './lifecycle/rebuild-warning.js';
import { useResource } from './lifecycle/use-resource.js';
import { type Args, useSameArgs } from './lifecycle/use-same-args.js';
import { useKeyReader } from './use-key-reader.js';

/** A container disposes only what it caches, so the view model is cached in its owner under this key. */
const OwnedViewModel = /* @__PURE__ */ token<unknown>('useViewModel');

/**
 * Calls a maker for this component alone, and disposes the result when the component unmounts. It
 * is made anew when an argument changes, or the maker's registration.
 *
 * @param maker - A key that was registered with `registerMaker`.
 * @param args - The arguments for the maker.
 *
 * @example
 * ```ts
 * const article = useViewModel(MakeArticle, [id]);
 * ```
 */
export function useViewModel<A extends unknown[], T>(
  maker: Key<(...args: A) => T>,
  args: NoInfer<Readonly<A>>,
): T;
/**
 * Runs the key's factory for this component alone, whatever its lifetime, and disposes the result
 * when the component unmounts. It is made anew when the registration is replaced.
 *
 * @param key - The key of which to build an instance.
 *
 * @example
 * ```ts
 * const search = useViewModel(Search);
 * ```
 */
export function useViewModel<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K>;
export function useViewModel(key: Key<unknown>, given?: unknown): unknown {
  const context = useContextValue();
  const { container, uncommitted } = context;
  const reader = useKeyReader(context, key);
  const args = useSameArgs(given);

  const buildOrSuspend = (build: () => unknown): unknown =>
    reader.read(build, (unready, error) => {
      // `create` cannot wait for the key's own factory, nor for a value that is never cached.
      if (unready !== key) reader.awaitBuild(unready, unready);
      throw error;
    });
  const factory = {
    createOwner: () => container.createChild(),
    build(owner: Container): unknown {
      const model = buildOrSuspend(() => createOwned(owner, key, args));
      if (IS_DEVELOPMENT) countBuild(key, args);
      return model;
    },
  };
  const { resource } = useResource(factory, uncommitted, [container, key, args, reader.version]);
  useInsertionEffect(() => resetBuildCount(key), [resource]);
  // A server unmounts nothing: there the request's scope disposes what is created in it.
  return reader.isServer ? buildOrSuspend(() => create(container, key, args)) : resource.value;
}

function create(container: Container, key: Key<unknown>, args: Args): unknown {
  if (args === undefined) return container.create(key);
  const maker = container.requireResolve(key);
  if (typeof maker === 'function') return (maker as (...args: unknown[]) => unknown)(...args);
  const message = `useViewModel was given arguments for ${key.name}, which is not a maker. Register it with registerMaker, or leave them out.`;
  throw new DIError('INVALID_ARGUMENT', message);
}

function createOwned(owner: Container, key: Key<unknown>, args: Args): unknown {
  owner.registerLazy(OwnedViewModel, () => create(owner, key, args), { lifetime: 'hierarchy' });
  return owner.requireResolve(OwnedViewModel);
}
