import { apiOf, stateOf } from '../container.js';
import { checkFunction, checkObject, invalid } from '../errors/arguments.js';
import { EXPLAINS } from '../errors/explains.js';
import { fork } from '../features/fork.js';
import { checkedKey, newRegistration } from '../features/registering/registration.js';
import type { Container, Setup } from '../index.js';
import { isKey, nameOf } from '../keys/key.js';
import { logError } from '../model/log.js';
import { type ContainerState, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { classProvider, type Constructor } from '../providers/class.js';
import { serviceDefaults } from '../providers/token-default.js';
import { find } from '../registry/lookup.js';
import { sourcesOf } from '../registry/sources.js';
import { visibleWithParts } from '../registry/table.js';
import { fault } from '../resolve/faults.js';
import { resolveOrWait } from '../resolve/resolve-async.js';
import { findRequired } from '../resolve/resolve.js';
import { ASYNC_DISPOSE, ignore, NONE, unbox } from '../support/values.js';
import type { Exact } from '../types/exact.js';
import type { AnyKey, Key } from '../types/keys.js';
import { type Fake, fakeUnregistered } from './fake.js';
import { readSetup } from './read-setup.js';

/** The options of `isolate`. */
export interface IsolateOptions<Spy> {
  /** Makes a spy: `vi.fn`, `jest.fn`, or for `node:test`, `() => mock.fn()`. */
  readonly fn: () => Spy;
  /**
   * A container or a setup that registers the class and the `real` keys. A setup is only read: none
   * of its factories runs. A `@Service` needs none.
   */
  readonly from?: Container | Setup;
  /** The keys that are not to be faked. What they need is faked, unless it is listed too. */
  readonly real?: readonly Key<unknown>[];
}

/** What `isolate` gives. */
export interface Isolated<Unit, Spy> {
  /** The real instance. */
  readonly unit: Unit;
  /**
   * The fake that the unit is given for a key.
   *
   * @param key - A key that the unit depends on.
   */
  fake<T, K extends Key<T> = Key<T>>(this: void, key: Key<T> | K): Fake<Exact<T, K>, Spy>;
  /** Disposes the unit, and what was built for the `real` keys. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Builds one real class, with a fake for each thing that it asks for: by `deps`, a member, `inject` or
 * a parameter's default. Each method of a fake is a spy, and a list is an empty array. The class's
 * `init` runs, but not its `start`, nor any `decorate`.
 *
 * @param Class - The class to test.
 * @param options - How to make a spy, and which dependencies stay real.
 *
 * @example
 * ```ts
 * await using test = await isolate(Signup, { fn: vi.fn });
 * await test.unit.run('ada@example.com');
 * expect(test.fake(Mailer).send).toHaveBeenCalledOnce();
 * ```
 */
export async function isolate<Unit, Spy>(
  Class: new (...args: never) => Unit,
  options: IsolateOptions<Spy>,
): Promise<Isolated<Unit, Spy>> {
  if (typeof Class !== 'function') throw invalid('What isolate builds', 'a class', Class);
  checkObject(options, 'The options of isolate');
  const { fn, from = ignore, real = [] } = options;
  checkFunction(fn, 'fn of isolate');
  if (!Array.isArray(real)) throw invalid('real of isolate', 'an array of keys', real);
  const makeSpy = (): unknown => fn();

  const source = typeof from === 'function' ? await readSetup(from, makeSpy) : stateOf(from);
  const realKeys = new Set((real as AnyKey[]).flatMap((key) => keysBehind(source, key)));
  const copy = fork(source, realKeys);
  const { tree } = copy;
  tree.environment = 'test';
  const fakeFor = fakeUnregistered(copy, source, makeSpy, realKeys);

  // In a scope, so that scoped keys can be real too.
  const scope = apiOf(copy).createScope();
  const close = (): Promise<void> => apiOf(copy).dispose();
  let unit: Unit;
  try {
    // A member cannot wait, so what is async has to be ready first.
    const isAsync = (key: AnyKey): boolean =>
      sourcesOf(copy, find(copy, key)).some(({ provider }) => provider.start);
    await Promise.all([...realKeys].filter(isAsync).map((key) => scope.resolveAsync(key)));
    unit = unbox(
      await resolveOrWait(scope.state, unitFrom(source, Class, scope.state), undefined),
    ) as Unit;
  } catch (error) {
    await close().catch((failure: unknown) => logError('Disposing the unit', failure));
    throw error;
  }
  const fake = (given: AnyKey): never => {
    const key = checkedKey(given);
    if (realKeys.has(key))
      throw invalid(`The key of fake, ${nameOf(key)},`, 'one that is not real', 'real');
    return fakeFor(key) as never;
  };
  return { unit, fake, [ASYNC_DISPOSE]: close };
}

/** A real key, and the keys that it stands for if it is an alias or a list. */
function keysBehind(source: ContainerState, key: AnyKey): AnyKey[] {
  return sourcesOf(source, findRequired(source, checkedKey(key))).map((each) => each.key);
}

/** A registration that builds the class as `source` would. It is in no table. */
function unitFrom(source: ContainerState, Class: AnyKey, scope: ContainerState): Registration {
  const own = sourcesOf(source, find(source, Class)).filter(({ provider }) => !provider.parts);
  const known =
    [...own, ...visibleWithParts(source)].find(
      ({ provider }) => provider.kind === 'class' && provider.source === Class,
    ) ?? own.find(({ provider }) => provider.kind === 'factory' || provider.start);
  const { provider, disposalRule } = known ?? serviceDefaults().get(Class)?.(scope, Class) ?? {};
  if (provider && disposalRule) {
    const unstarted = provider.unstarted ?? provider;
    return new Registration(scope, Class, unstarted, 'singleton', disposalRule, ++runtime().clock);
  }
  // A subclass with no constructor has the parameters of its base.
  for (let at: unknown = Class; isKey(at); at = Object.getPrototypeOf(at)) {
    if ((at as Constructor).length === 0) continue;
    const explanation =
      EXPLAINS &&
      `isolate does not know the deps of ${nameOf(Class)}. Give the class @Service([…]), or pass a container or a setup that registers it as from.`;
    throw fault('NOT_REGISTERED', undefined, [Class], explanation);
  }
  return newRegistration(scope, Class, classProvider(Class as Constructor, NONE));
}
