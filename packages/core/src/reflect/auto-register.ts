import { invalid } from '../errors/arguments.js';
import type { ClassOptions, Container, Key, Release } from '../index.js';
import type { Exact } from '../types/exact.js';
import type { Dependency } from '../types/keys.js';
import { className, keyFromType, misuse, TURN_ON_METADATA } from './metadata.js';
import { parameterLabel } from './parameter-label.js';
import { namedKeysOf } from './parameters.js';

type AnyClass = new (...args: unknown[]) => unknown;

/**
 * `registerClass`, with a key for each constructor parameter: the one that `@Inject` names, or else
 * the parameter's declared class. The class needs a decorator, such as `@Injectable()`.
 *
 * @param container - A container, or `UnifiedDI`.
 * @param Class - The class to register.
 * @param options - The same as for `registerClass`.
 *
 * @example
 * ```ts
 * autoRegister(container, Report, { lifetime: 'scoped' });
 * ```
 */
export function autoRegister<
  T extends NoInfer<Exact<As, AsKey>>,
  As = unknown,
  AsKey extends Key<As> = Key<As>,
>(
  container: Pick<Container, 'registerClass'>,
  Class: new (...args: never) => T,
  options?: ClassOptions<NoInfer<T>, As, AsKey>,
): Release;
export function autoRegister(
  container: Pick<Container, 'registerClass'>,
  Class: new (...args: never) => unknown,
  options?: ClassOptions<unknown, unknown>,
): Release {
  if (typeof container?.registerClass !== 'function') {
    throw invalid('The first argument of autoRegister', 'a container', container);
  }
  // `registerClass` has the error for what is no class.
  const deps = typeof Class === 'function' ? depsOf(Class as AnyClass) : [];
  return container.registerClass(Class as AnyClass, deps, options);
}

/**
 * Goes by the nearest constructor. Metadata is never simply inherited: a subclass with parameters
 * of its own and no decorator would be handed its base's.
 */
function depsOf(Class: AnyClass): Dependency[] {
  for (let owner = Class; typeof owner === 'function'; owner = baseOf(owner)) {
    const types = Reflect.getOwnMetadata('design:paramtypes', owner) as unknown[] | undefined;
    const named = namedKeysOf(owner);
    const length = Math.max(types?.length ?? owner.length, named.length);
    if (!types && length === 0) continue;

    return Array.from({ length }, (_, index) => {
      const key = named[index];
      if (key !== undefined) return key;
      const place = (): string => parameterLabel(owner, index);
      if (!types) throw noTypes(Class, owner, place());
      return keyFromType(types[index], place, '@Inject');
    });
  }
  return [];
}

function baseOf(Class: AnyClass): AnyClass {
  return Object.getPrototypeOf(Class) as AnyClass;
}

function noTypes(Class: AnyClass, owner: AnyClass, place: string): Error {
  const name = className(Class);
  const otherwise =
    owner === Class
      ? 'Or name every key with @Inject(Key).'
      : `Or give ${name}, which extends it, @Injectable() and a constructor of its own.`;
  return misuse(
    `The compiler recorded no type for ${place}. Put @Injectable() on ${className(owner)}, and ${TURN_ON_METADATA}. ${otherwise}`,
  );
}
