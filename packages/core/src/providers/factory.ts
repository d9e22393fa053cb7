import { type BuildFrame, Provider } from '../model/records.js';
import { resolverFor } from '../resolve/resolver.js';
import { NONE } from '../support/values.js';
import type { Factory } from '../types/keys.js';

export function factoryProvider(factory: Factory<unknown>): Provider {
  return new Provider('factory', factory, NONE, callFactory);
}

/** `create` gets what the factory's promise came to, and gives the instance. */
export function asyncFactoryProvider(
  kind: 'eagerAsync' | 'lazyAsync',
  factory: Factory<unknown>,
  create: Provider['create'],
): Provider {
  return new Provider(kind, factory, NONE, create, undefined, callFactory);
}

function callFactory(frame: BuildFrame): unknown {
  const factory = frame.registration.provider.source as Factory<unknown>;
  return factory(resolverFor(frame));
}
