import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { invalidKey, isKeyRef } from '../keys/key.js';
import { memberLabel } from '../model/member.js';
import type { Exact } from '../types/exact.js';
import type { ForwardRefHint, KeyRef } from '../types/keys.js';
import type { MemberDecorator, RequiredOptions } from '../types/members.js';
import { decorateLegacy } from './legacy.js';
import { InjectedMember, type MemberOptions } from './member.js';
import { type AccessorStorage, decorateAccessor, decorateField } from './standard.js';

/**
 * Injects a property. The key is resolved when the property is read, from the container that built
 * the object. The value stays the same until its registration is replaced. Assigning to the
 * property overrides the value for that object.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 *
 * @example
 * ```ts
 * class Welcome {
 *   @Injected(Logger) accessor logger!: Logger;
 *   @Injected(Retries, { default: () => 3 }) accessor retries!: number;
 * }
 * ```
 */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options?: NoInfer<RequiredOptions<Exact<T, K>>>,
): MemberDecorator<Exact<T, K>>;
/**
 * Like `@Injected(key)`, but the property is `undefined` while the key is absent.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): MemberDecorator<Exact<T, K> | undefined>;
export function Injected(key: KeyRef<unknown>, options?: MemberOptions): unknown {
  return memberDecorator('@Injected', key, options);
}

/**
 * Builds a new instance each time the property is read, whatever the key's lifetime.
 *
 * @param key - The token or class of which to build an instance, or a `forwardRef` to one.
 *
 * @example
 * ```ts
 * class Editor {
 *   @Factory(Draft) accessor newDraft!: Draft;
 * }
 * ```
 */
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
  options?: MemberOptions,
): unknown {
  if (typeof options === 'string' || (options && 'addInitializer' in options)) {
    throw explained(
      'DECORATOR',
      EXPLAINS && `${decorator} needs a key: write ${decorator}(Key).`,
      `${decorator} with no key`,
    );
  }
  return (
    target: object,
    context: MemberContext | string | symbol | undefined,
    descriptor?: PropertyDescriptor,
  ) => {
    const isStandard = typeof context === 'object';
    const name = String((isStandard ? context.name : context) ?? 'a class or a parameter');
    const isStatic = isStandard ? context.static : typeof target === 'function';
    const member = new InjectedMember(name, key, isStatic, decorator === '@Factory', options);
    // A standard decorator is not told of its class.
    const label = isStandard || !context ? name : memberLabel(member, target);
    const isMember = isStandard
      ? context.kind === 'accessor' || context.kind === 'field'
      : context !== undefined &&
        (descriptor === undefined ||
          'initializer' in Object(descriptor) ||
          !!(descriptor.get && descriptor.set));
    if (!isMember) {
      const explanation =
        EXPLAINS &&
        `${decorator} cannot decorate ${isStandard ? `the ${context.kind} ` : ''}${label}. Put it on a member: ${decorator}(Key) accessor name!: Type.`;
      throw explained('DECORATOR', explanation, label);
    }
    if (!isKeyRef(key)) throw invalidKey(key, `The key of ${decorator} on ${label}`);
    if (!isStandard) return decorateLegacy(member, target, context!);
    return context.kind === 'accessor'
      ? decorateAccessor(member, target as AccessorStorage)
      : decorateField(member, context);
  };
}
