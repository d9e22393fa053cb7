import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { checkedKey } from '../features/registering/registration.js';
import { contributionsOf } from '../features/registering/rewrite.js';
import { nameOf } from '../keys/key.js';
import { emptyList } from '../keys/token.js';
import { lineage } from '../model/containers.js';
import { type ContainerState, Registration } from '../model/records.js';
import { factoryProvider } from '../providers/factory.js';
import { defaultsOf, findUnregistered } from '../providers/token-default.js';
import { withOwnParts } from '../registry/sources.js';
import { getOrCreate } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import type { AnyFunction, SpyOn } from './spy-types.js';

/** A `T` whose methods are spies, and whose other properties can be assigned. */
export type Fake<T, Spy> = T extends AnyFunction
  ? SpyOn<T, Spy>
  : T extends readonly (infer Item)[]
    ? Item[]
    : {
        -readonly [Name in keyof T]: NonNullable<T[Name]> extends AnyFunction
          ? SpyOn<NonNullable<T[Name]>, Spy>
          : T[Name];
      };

/** What `await`, loggers and test runners ask of any object. A spy there would mislead them. */
const NOT_FAKED =
  /^(then|toJSON|asymmetricMatch|\$\$typeof|nodeType|tagName|_isMockFunction|calls|@@.*|__.*)$/;

/** What the spies of Vitest, Jest and `node:test` are known and set up by. */
const OF_A_SPY = /^(mock([A-Z]\w*)?|getMock\w+|withImplementation|_isMockFunction)$/;

/** An object that makes a spy for each property that is read. A token's can also be called. */
function fakeOf(key: AnyKey, makeSpy: () => unknown): object {
  const isClass = typeof key === 'function';
  const properties = new Map<PropertyKey, unknown>();
  let ownSpy: unknown;
  const spy = (): AnyFunction => (ownSpy ??= makeSpy()) as AnyFunction;
  const target = isClass ? (Object.create(key.prototype as object) as object) : (): void => {};
  const describe = (): string => `[Fake of ${nameOf(key)}]`;
  // A calculation with a fake would give NaN, and a test could pass for the wrong reason.
  const toPrimitive = (hint: string): string => {
    if (hint === 'string') return describe();
    const name = nameOf(key);
    const explanation =
      EXPLAINS &&
      `The fake of ${name} was used as a number or joined with +. Give isolate a value for it: { real: [${name}], from: (c) => c.registerInstance(${name}, value) }.`;
    throw explained('INVALID_ARGUMENT', explanation, `the fake of ${name}`);
  };
  return new Proxy(target, {
    apply: (_target, self, args): unknown => Reflect.apply(spy(), self, args),
    get(_target, name): unknown {
      if (properties.has(name)) return properties.get(name);
      if (name === 'toString') return describe;
      if (name === Symbol.toPrimitive) return toPrimitive;
      if (typeof name === 'symbol') return undefined;
      if (!isClass && OF_A_SPY.test(name)) return Reflect.get(spy(), name);
      if (name in Object.prototype) return Reflect.get(target, name);
      return NOT_FAKED.test(name) ? undefined : getOrCreate(properties, name, makeSpy);
    },
    has: (_target, name) =>
      properties.has(name) ||
      name in target ||
      (!isClass && OF_A_SPY.test(String(name)) && name in spy()),
    set: (_target, name, value) => !!properties.set(name, value),
  });
}

/** Gives a fake to each key that no container has, in place of its default. `source` knows which
 * keys are lists. Returns the function that finds a key's fake. */
export function fakeUnregistered(
  { root, tree }: ContainerState,
  source: ContainerState,
  makeSpy: () => unknown,
  except?: ReadonlySet<AnyKey>,
): (key: AnyKey) => object {
  const fakes = new Map<AnyKey, object>();
  const registrations = new Map<AnyKey, Registration>();
  const fakeFor = (key: AnyKey): object =>
    getOrCreate(fakes, key, () => (isListIn(source, key) ? [] : fakeOf(key, makeSpy)));
  tree.findUnregistered = (asker, key) => {
    if (checkedKey(key) !== key || except?.has(key)) return findUnregistered(asker, key);
    // A factory and no value, as `@Factory` needs one.
    const provider = factoryProvider(() => fakeFor(key));
    return getOrCreate(
      registrations,
      key,
      () => new Registration(root, key, provider, 'singleton', 'passed on', 0),
    );
  };
  return fakeFor;
}

function isListIn(container: ContainerState, key: AnyKey): boolean {
  const registered = lineage(container).flatMap(
    ({ registrations }) => registrations?.get(key) ?? [],
  );
  return (
    defaultsOf(key)?.live === emptyList || registered.flatMap(withOwnParts).some(contributionsOf)
  );
}
