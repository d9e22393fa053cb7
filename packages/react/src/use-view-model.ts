import { type Container, DIError, type Key, token } from '@heddle/core';
import { useInsertionEffect, useRef } from 'react';
import { useSurroundings } from './context.js';
import { useIsServer } from './lifecycle/phase.js';
import { useLease } from './lifecycle/use-lease.js';
import { useReader } from './use-reader.js';

type Args = readonly unknown[] | undefined;

/** A container disposes what it builds for an instance that it keeps, and this is that instance. */
const Kept = /* @__PURE__ */ token<unknown>('useViewModel');

/**
 * Calls a maker for this component alone, and disposes the result when the component unmounts. It
 * is made anew when an argument changes, or the maker's registration.
 */
export function useViewModel<A extends unknown[], T>(
  maker: Key<(...args: A) => T>,
  args: readonly [...NoInfer<A>],
): T;
/**
 * Runs the key's factory for this component alone, whatever its lifetime, and disposes the result
 * when the component unmounts. It is made anew when the registration is replaced.
 */
export function useViewModel<T>(key: Key<T>): T;
export function useViewModel(key: Key<unknown>, given?: Args): unknown {
  const surroundings = useSurroundings();
  const { container, nursery } = surroundings;
  const reader = useReader(surroundings, key);
  const args = useSameArgs(given);
  const isServer = useIsServer();

  const make = (owner: Container, build: typeof create): unknown =>
    reader.read(
      () => build(owner, key, args),
      (unready, error) => {
        // `create` cannot wait for the key's own factory, nor for a value that is never cached.
        if (unready !== key) reader.wait(unready);
        throw error;
      },
    );
  const terms = {
    open: () => container.createChild(),
    fill: (owner: Container) => make(owner, createKept),
  };
  const { lease } = useLease(terms, nursery, [container, key, args, reader.version]);
  // A server unmounts nothing: there the request's scope disposes what is created in it.
  return isServer ? make(container, create) : lease.value;
}

function create(container: Container, key: Key<unknown>, args: Args): unknown {
  if (args === undefined) return container.create(key);
  const maker = container.requireResolve(key);
  if (typeof maker === 'function') return (maker as (...args: unknown[]) => unknown)(...args);
  const message = `useViewModel was given arguments for ${key.name}, which is not a maker. Register it with registerMaker, or leave them out.`;
  throw new DIError('INVALID_ARGUMENT', message);
}

function createKept(owner: Container, key: Key<unknown>, args: Args): unknown {
  owner.registerLazy(Kept, () => create(owner, key, args), { lifetime: 'hierarchy' });
  return owner.requireResolve(Kept);
}

/** The same array for as long as its items are the same. */
function useSameArgs(args: Args): Args {
  if (args !== undefined && !Array.isArray(args)) {
    const message =
      "useViewModel takes a maker's arguments as an array: useViewModel(Maker, [id]).";
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const last = useRef(args);
  const isSame =
    last.current?.length === args?.length &&
    args?.every((arg, at) => Object.is(arg, last.current![at]));
  const same = isSame ? last.current : args;
  useInsertionEffect(() => void (last.current = same));
  return same;
}
