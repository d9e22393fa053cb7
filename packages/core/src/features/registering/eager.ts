import { currentFrame, runOutsideRequest } from '../../context/current.js';
import { checkFunction, checkObject, invalid } from '../../errors/arguments.js';
import { storeValue } from '../../instances/cache.js';
import { claimDisposal } from '../../instances/ownership.js';
import { nameOf } from '../../keys/key.js';
import { adoptStoredValue } from '../../members/adopt.js';
import { type ContainerState, type Frame, Instance, Registration } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { factoryProvider } from '../../providers/factory.js';
import { valueProvider } from '../../providers/value.js';
import { runAsyncFactorySoon } from '../../resolve/resolve-async.js';
import { beginBuild, build } from '../../resolve/resolve.js';
import { errorFor } from '../../resolve/unwrap.js';
import { handled } from '../../support/promises.js';
import type { Box } from '../../support/values.js';
import type { AnyKey, Factory } from '../../types/keys.js';
import type { Lifetime } from '../../types/options.js';
import type { Choice } from '../../types/registering.js';
import { tellObservers } from '../observers/subscriptions.js';
import { transactionOf, waitFor } from '../transactions/transaction.js';
import { asyncProvider } from './lazy.js';
import { checkedKey, checkFactory, newRegistration, type Options } from './registration.js';
import { noteRegisteredValue } from './setup.js';
import { install, layerFor, uninstall } from './write.js';

// The ways to register a singleton that is built at once.

const SINGLETON_ONLY: readonly Lifetime[] = ['singleton'];

export function register(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
  options: Options,
): unknown {
  checkFactory(key, factory);
  const provider = factoryProvider(factory);
  const registration = newRegistration(container, key, provider, options, SINGLETON_ONLY);
  return installAndBuild(container, registration, currentFrame());
}

/** The factory that `registerIf` registers. */
export function chooseFactory<T>(choice: Choice<T>): Factory<T> {
  checkObject(choice, 'The { condition, factory, fallback } of registerIf');
  const { condition, factory, fallback } = choice;
  checkFunction(factory, 'The factory of registerIf');
  checkFunction(fallback, 'The fallback of registerIf');
  const holds = typeof condition === 'function' ? condition() : condition;
  if (typeof holds !== 'boolean')
    throw invalid('The condition of registerIf', 'true or false', holds);
  return holds ? factory : fallback;
}

export function registerInstance(
  container: ContainerState,
  key: AnyKey,
  value: unknown,
  options: Options,
): unknown {
  if (options === undefined) {
    installStoredValue(storedValueRegistration(container, key, value));
    tellObservers(container);
    return noteRegisteredValue(value);
  }
  const plain = valueProvider(value);
  const provider = options?.dispose || options?.stop ? plain.withCreate(adoptStoredValue) : plain;
  const registration = newRegistration(container, key, provider, options, SINGLETON_ONLY);
  // A plan that is running has to know of the hook that this may put off.
  currentFrame();
  return installAndBuild(container, registration, undefined);
}

export function storedValueRegistration(
  container: ContainerState,
  givenKey: AnyKey,
  value: unknown,
): Registration {
  const key = checkedKey(givenKey);
  const owner = layerFor(container, key);
  return new Registration(
    owner,
    key,
    valueProvider(value),
    'singleton',
    'borrowed',
    ++runtime().clock,
  );
}

/** Every request stores a value or two. With no hook and no disposer, that needs no build. */
export function installStoredValue(registration: Registration): Registration | undefined {
  const previous = install(registration);
  const { owner, provider, createdAt } = registration;
  const instance = (registration.instance = new Instance(registration, owner));
  instance.builtAt = createdAt;
  instance.value = provider.source;
  if (owner.scope === undefined) {
    storeValue(instance, provider.source);
    claimDisposal(instance, provider.source);
  }
  return previous;
}

/**
 * The key is there during the build, for hooks that close a cycle. If the build fails, the old one
 * is put back.
 */
function installAndBuild(
  container: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  const previous = install(registration);
  try {
    return noteRegisteredValue(build(container, registration.owner, registration, parent, true));
  } catch (error) {
    uninstall(registration, previous);
    throw error;
  } finally {
    tellObservers(container);
  }
}

export function registerAsync(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
  options: Options,
): Promise<unknown> {
  checkFactory(key, factory);
  const provider = asyncProvider('eagerAsync', factory);
  const registration = newRegistration(container, key, provider, options, SINGLETON_ONLY);
  registration.replaced = install(registration);
  const transaction = transactionOf(container);
  const frame = beginBuild(registration.owner, registration, undefined, true);
  const run = (): Promise<Box> => runAsyncFactorySoon(frame, transaction?.task);
  const done = runOutsideRequest(registration.owner, run).then(
    ([value]) => {
      registration.replaced = undefined;
      return value;
    },
    (error: unknown) => {
      // With nothing to put back it stays, so that `resolveAsync` can try again.
      if (registration.replaced) uninstall(registration, registration.replaced);
      tellObservers(container);
      throw errorFor(container, error);
    },
  );
  if (transaction) waitFor(transaction, nameOf(key), done);
  tellObservers(container);
  // A caller need not await it: the failure shows again to whoever resolves the key.
  return handled(done);
}
