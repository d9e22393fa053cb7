import { required } from '../engine/build.js';
import { behindAliases } from '../engine/lookup.js';
import { DIError } from '../errors/di-error.js';
import { checkKey, nameOf } from '../keys/key.js';
import type { AnyKey, Factory, Resolver } from '../keys/types.js';
import { Binding, copyOf, type Recipe } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { add, bindingFor, type Release, wrapping } from './registration.js';
import { layerFor } from './table.js';

// Registrations that are made of other registrations.

export function alias(container: ContainerState, key: AnyKey, target: AnyKey): Release {
  checkKey(key);
  checkKey(target, `The target of ${nameOf(key)}`);
  const binding = new Binding(layerFor(container, key), key, 'alias', 'transient');
  binding.deps = [target];
  return add(binding);
}

export function decorate(
  container: ContainerState,
  key: AnyKey,
  wrap: (inner: never, resolver: Resolver) => unknown,
): Release {
  const inner = required(container, key, undefined);
  if (inner.kind === 'declared') {
    const message = `${nameOf(key)} is supplied by each scope, which would hide a decorator here. Decorate it in the scope.`;
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const { lifetime } = behindAliases(container, inner);
  const make: Recipe = (resolver, [value]) => wrap(value as never, resolver);
  const binding = bindingFor(container, key, 'decorator', wrapping(wrap, make), undefined, [
    lifetime,
  ]);
  binding.notes = { inner };
  return add(binding);
}

export function contribute(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
): Release {
  const part = bindingFor(container, key, 'factory', factory, undefined);
  const { owner } = part;
  // A contribution goes beneath any decorators, which wrap the whole list.
  const extended = (binding: Binding | undefined): Binding => {
    const own = binding?.owner === owner && binding.kind !== 'default' ? binding : undefined;
    const { inner, parts } = own?.notes ?? {};
    if (own?.kind === 'decorator') return copyOf(own, owner, { inner: extended(inner) });
    const list = new Binding(owner, key, 'list', 'transient');
    list.notes = parts ? { inner, parts: [...parts, part] } : { inner: own, parts: [part] };
    return list;
  };
  return add(extended(owner.bindings?.get(key)), part);
}
