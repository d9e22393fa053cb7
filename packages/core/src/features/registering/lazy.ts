import { invalid } from '../../errors/arguments.js';
import { invalidKey, isDependency, isKey, nameOf } from '../../keys/key.js';
import { adoptAsyncResult } from '../../members/adopt.js';
import { type ContainerState, type Provider, Registration } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { classProvider, type Constructor } from '../../providers/class.js';
import { asyncFactoryProvider, factoryProvider } from '../../providers/factory.js';
import { type Maker, makerProvider } from '../../providers/maker.js';
import { declaredProvider } from '../../providers/value.js';
import { NONE } from '../../support/values.js';
import type { AnyKey, Dependency, Factory } from '../../types/keys.js';
import type { Release } from '../../types/options.js';
import { checkedKey, checkFactory, newRegistration, type Options } from './registration.js';
import { add } from './write.js';

// The ways to register that build nothing yet.

export function registerLazy(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
  options: Options,
): Release {
  checkFactory(key, factory);
  return add(newRegistration(container, key, factoryProvider(factory), options));
}

export function registerLazyAsync(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
  options: Options,
): Release {
  checkFactory(key, factory);
  return add(newRegistration(container, key, asyncProvider('lazyAsync', factory), options));
}

export function asyncProvider(
  kind: 'eagerAsync' | 'lazyAsync',
  factory: Factory<unknown>,
): Provider {
  return asyncFactoryProvider(kind, factory, (frame, [value]) => {
    if (!runtime().asyncStorage) adoptAsyncResult(frame, value);
    return value;
  });
}

export function registerClass(
  container: ContainerState,
  Class: AnyKey,
  deps: readonly Dependency[] = NONE,
  options?: Options & { as?: AnyKey },
): Release {
  const provider = checkedClassProvider(Class, deps, 'What registerClass builds');
  // An `as` that is there but undefined is a circular import, not a wish for the default.
  const key = typeof options === 'object' && options && 'as' in options ? options.as! : Class;
  return add(newRegistration(container, key, provider, options));
}

export function checkedClassProvider(
  Class: AnyKey,
  deps: readonly Dependency[],
  what: string,
): Provider {
  if (typeof Class !== 'function' || !isKey(Class)) {
    throw Class ? invalid(what, 'a class', Class) : invalidKey(Class, what);
  }
  if (!Array.isArray(deps)) throw invalid(`The deps of ${nameOf(Class)}`, 'an array of keys', deps);
  for (let index = 0; index < deps.length; index++) {
    if (!isDependency(deps[index]))
      throw invalidKey(deps[index], `deps[${index}] of ${nameOf(Class)}`);
  }
  return classProvider(Class as Constructor, deps.length > 0 ? deps.slice() : NONE);
}

export function registerMaker(container: ContainerState, key: AnyKey, maker: unknown): Release {
  checkFactory(key, maker);
  return add(
    newRegistration(container, key, makerProvider(maker as Maker), undefined, ['transient']),
  );
}

export function declareScoped(container: ContainerState, key: AnyKey): Release {
  const createdAt = ++runtime().clock;
  return add(
    new Registration(
      container,
      checkedKey(key),
      declaredProvider(),
      'scoped',
      'passed on',
      createdAt,
    ),
  );
}
