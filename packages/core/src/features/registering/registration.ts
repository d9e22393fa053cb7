import { checkFunction, checkObject, checkOneOf, invalid } from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { originalOf } from '../../keys/copies.js';
import { checkKey, nameOf } from '../../keys/key.js';
import {
  type ContainerState,
  type DisposalRule,
  type Disposer,
  type Hooks,
  type Provider,
  Registration,
} from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { type CompletionHook, withInitCompleted } from '../../providers/init-completed.js';
import { withInit } from '../../providers/init.js';
import { withStart } from '../../providers/started.js';
import { withTiming } from '../../providers/timed.js';
import { host } from '../../support/host.js';
import type { AnyKey } from '../../types/keys.js';
import { type Lifetime, LIFETIMES, type StartableOptions } from '../../types/options.js';
import { layerFor } from './write.js';

export type Options = StartableOptions<never> | undefined;

/**
 * Checks a key, and gives the one that it stands for: itself, unless `identifyKey` made it a copy.
 */
export function checkedKey(key: AnyKey): AnyKey {
  checkKey(key);
  return originalOf(key);
}

export function checkFactory(key: AnyKey, factory: unknown): void {
  checkKey(key);
  if (typeof factory !== 'function') {
    throw invalid(`The factory of ${nameOf(key)}`, 'a function', factory);
  }
}

/**
 * Checks what a registration was given, and makes it. Nothing is changed yet. The first of
 * `lifetimes` is the default.
 */
export function newRegistration(
  container: ContainerState,
  givenKey: AnyKey,
  provider: Provider,
  options?: Options,
  lifetimes: readonly Lifetime[] = LIFETIMES,
): Registration {
  const key = checkedKey(givenKey);
  if (options !== undefined && !isSurelyValid(options, lifetimes)) {
    checkOptions(nameOf(key), provider, options, lifetimes);
  }
  const lifetime = options?.lifetime ?? lifetimes[0]!;
  return registrationFrom(
    layerFor(container, key),
    key,
    provider,
    lifetime,
    options,
    ++runtime().clock,
  );
}

/** Makes a registration from options that have been checked. */
export function registrationFrom(
  owner: ContainerState,
  key: AnyKey,
  provider: Provider,
  lifetime: Lifetime,
  options: Options,
  createdAt: number,
): Registration {
  const rule = disposalRuleOf(provider, options);
  if (lifetime === 'transient' && rule !== 'passed on') provider = withTiming(provider);
  const { init, start, initCompleted, stop, check } = options ?? NO_OPTIONS;
  if (init) provider = withInit(provider, init as (value: unknown) => unknown);
  if (start) provider = withStart(provider, start as Disposer);
  if (initCompleted) provider = withInitCompleted(provider, initCompleted as CompletionHook);
  const registration = new Registration(owner, key, provider, lifetime, rule, createdAt);
  if (stop || check) registration.hooks = { stop, check } as Hooks;
  return registration;
}

const NO_OPTIONS: StartableOptions<never> = {};

function disposalRuleOf({ kind }: Provider, options: Options): DisposalRule {
  const dispose = options?.dispose;
  if (dispose) return dispose as DisposalRule;
  if (dispose === false || kind === 'value') return 'borrowed';
  return kind === 'alias' || kind === 'list' ? 'passed on' : 'own method';
}

/** Most options hold only a lifetime or a key, and are not worth composing messages for. */
function isSurelyValid(options: StartableOptions<never>, lifetimes: readonly Lifetime[]): boolean {
  if (typeof options !== 'object' || options === null) return false;
  const { lifetime, init, initCompleted, start, stop, dispose, check } = options;
  const hasUsualLifetime =
    lifetime === undefined || (lifetime !== 'weak' && lifetimes.includes(lifetime));
  return (
    hasUsualLifetime &&
    init === undefined &&
    initCompleted === undefined &&
    start === undefined &&
    stop === undefined &&
    dispose === undefined &&
    check === undefined
  );
}

export function checkOptions(
  name: string,
  { kind }: Provider,
  options: StartableOptions<never>,
  lifetimes: readonly Lifetime[],
): void {
  checkObject(options, `The options of ${name}`);
  const { lifetime = lifetimes[0], init, initCompleted, start, stop, dispose, check } = options;
  checkOneOf(lifetime ?? lifetimes[0], lifetimes, `The lifetime of ${name}`);
  if (init !== undefined) checkFunction(init, `init of ${name}`);
  if (initCompleted !== undefined) checkFunction(initCompleted, `initCompleted of ${name}`);
  for (const [option, hook] of Object.entries({ start, stop, check })) {
    if (hook === undefined) continue;
    checkFunction(hook, `${option} of ${name}`);
    if (lifetime && lifetime !== 'singleton') {
      throw invalid(
        `The lifetime of ${name}, which has a ${option} option,`,
        'singleton',
        lifetime,
      );
    }
  }
  if (start && (lifetimes.length === 1 || (kind !== 'class' && kind !== 'factory'))) {
    const explanation =
      EXPLAINS &&
      `${name} has a start option, which only registerClass and registerLazy take. Use one of those, or start it in its factory.`;
    throw explained('INVALID_ARGUMENT', explanation, `start of ${name}`);
  }
  if (dispose !== undefined && dispose !== false && typeof dispose !== 'function') {
    throw invalid(`dispose of ${name}`, 'a function or false', dispose);
  }
  if (lifetime === 'weak' && !host.WeakRef) {
    const explanation =
      EXPLAINS && `${name} cannot be 'weak', as this engine has no WeakRef. Make it a singleton.`;
    throw explained('INVALID_ARGUMENT', explanation, name);
  }
}
