import { sharedState } from '../engine/resolver.js';
import { DIError } from '../errors/di-error.js';
import type { Exact } from '../keys/exact.js';
import { invalidKey, isKeyRef } from '../keys/key.js';
import type { ForwardRefHint, KeyRef } from '../keys/types.js';
import { accessorsFor, createSite } from './accessors.js';
import {
  type Birth,
  birthFor,
  giveHolder,
  homeIn,
  newHolder,
  ownHolderOf,
  type Site,
} from './holder.js';
import { decorateLegacy } from './legacy.js';
import { labelOf } from './read.js';
import type { MemberDecorator } from './signatures.js';

/**
 * Resolves the key from the object's home when the member is read. The value stays the same until
 * its registration is replaced. Assigning to the member overrides it for that object.
 *
 * ```ts
 * class Welcome {
 *   @Injected(Logger) accessor logger!: Logger;
 * }
 * ```
 */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options?: { optional?: false },
): MemberDecorator<Exact<T, K>>;
/** Like `@Injected(key)`, and gives `undefined` while the key is absent. */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): MemberDecorator<Exact<T, K> | undefined>;
export function Injected(key: KeyRef<unknown>, options?: { optional?: boolean }): unknown {
  return memberDecorator('@Injected', key, options);
}

/** Builds a new instance each time the member is read, whatever the key's lifetime. */
export function Factory<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
): MemberDecorator<Exact<T, K>>;
export function Factory(key: KeyRef<unknown>, misplaced?: object): unknown {
  return memberDecorator('@Factory', key, misplaced);
}

type MemberContext = ClassAccessorDecoratorContext<object> | ClassFieldDecoratorContext<object>;

function memberDecorator(
  decorator: string,
  key: KeyRef<unknown>,
  options?: { optional?: boolean },
): unknown {
  if (typeof options === 'string' || (options && 'addInitializer' in options)) {
    throw new DIError('DECORATOR', `${decorator} needs a key: write ${decorator}(Key).`);
  }
  return (
    target: object,
    context: MemberContext | string | symbol | undefined,
    descriptor?: PropertyDescriptor,
  ) => {
    const isStandard = typeof context === 'object';
    const name = String((isStandard ? context.name : context) ?? 'a class or a parameter');
    const isStatic = isStandard ? context.static : typeof target === 'function';
    const site = createSite(name, key, isStatic, decorator === '@Factory', !!options?.optional);
    // A standard decorator is not told of its class.
    const label = isStandard || !context ? name : labelOf(site, target);
    const isMember = isStandard
      ? context.kind === 'accessor' || context.kind === 'field'
      : context !== undefined &&
        (descriptor === undefined ||
          'initializer' in Object(descriptor) ||
          !!(descriptor.get && descriptor.set));
    if (!isMember) {
      const what = isStandard ? `the ${context.kind} ${label}` : label;
      throw new DIError(
        'DECORATOR',
        `${decorator} cannot decorate ${what}. Put it on a member: ${decorator}(Key) accessor name!: Type.`,
      );
    }
    if (!isKeyRef(key)) throw invalidKey(key, `The key of ${decorator} on ${label}`);
    if (!isStandard) return decorateLegacy(site, target, context!);
    return context.kind === 'accessor'
      ? decorateAccessor(site, target as ClassAccessorDecoratorTarget<object, Birth>)
      : decorateField(site, context);
  };
}

/** The accessor's own storage holds the object's birth, which so costs nothing to record. */
function decorateAccessor(
  site: Site,
  storage: ClassAccessorDecoratorTarget<object, Birth>,
): ClassAccessorDecoratorResult<object, unknown> {
  const birthOf = (object: object): Birth => {
    try {
      return storage.get.call(object);
    } catch {
      // A proxy has no private fields. Had the home been other than `shared`, there would be a holder.
      return undefined;
    }
  };
  return {
    ...accessorsFor(site, birthOf),
    init() {
      const birth = site.isStatic ? undefined : birthFor(site);
      if (birth !== undefined && homeIn(birth) !== sharedState()) settle(this, birth);
      return birth;
    },
  };
}

function decorateField(site: Site, context: ClassFieldDecoratorContext<object>): () => unknown {
  const accessors = {
    ...accessorsFor(site, () => undefined),
    enumerable: false,
    configurable: true,
  };
  let isDefined = false;
  let hookRuns = false;
  context.addInitializer?.(function () {
    // Some compilers run this before they define the field, which would then replace our getter.
    if (!isDefined || !Object.hasOwn(this, context.name)) {
      throw notLazy(site, this, 'this compiler defines the field too late');
    }
    hookRuns = true;
    Object.defineProperty(this, context.name, accessors);
    const birth = site.isStatic ? undefined : birthFor(site);
    if (birth !== undefined) settle(this, birth);
  });
  return function (this: object) {
    if (context.private) throw notLazy(site, this, 'a private field cannot have a getter');
    if (!context.addInitializer)
      throw notLazy(site, this, 'this compiler gives fields no initializer hook');
    isDefined = true;
    // Deno accepts the hook and never runs it. Elsewhere the hook replaces this value at once.
    return hookRuns ? undefined : unusable(site, this);
  };
}

/** A value on which every operation throws the cure. */
function unusable(site: Site, object: object): unknown {
  const get = (): never => {
    throw notLazy(site, object, 'this compiler never runs the initializer hook of a field');
  };
  return new Proxy(get, new Proxy({}, { get }));
}

function notLazy(site: Site, object: object, why: string): DIError {
  const message = `${labelOf(site, object)} cannot be injected lazily: ${why}. Declare it as "accessor ${site.name}".`;
  return new DIError('DECORATOR', message);
}

function settle(object: object, birth: Birth): void {
  if (ownHolderOf(object) === undefined) giveHolder(object, newHolder(birth));
}
