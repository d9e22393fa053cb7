import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { originalOf } from '../keys/copies.js';
import { nameOf } from '../keys/key.js';
import type { ContainerState, Provider, Registration } from '../model/records.js';
import { serviceDefaults } from '../providers/token-default.js';
import { NONE } from '../support/values.js';
import type { AnyKey, Dependency } from '../types/keys.js';
import { LIFETIMES } from '../types/options.js';
import type { AnyClass, ServiceArguments, ServiceDecorator } from '../types/registering.js';
import { checkedClassProvider } from './registering/lazy.js';
import { checkOptions, type Options, registrationFrom } from './registering/registration.js';

/**
 * Gives a class its own default, so that it resolves with no registration. It registers nothing:
 * the root owns the instance whoever asks first, any registration of the class wins, and a subclass
 * inherits nothing.
 *
 * @param deps - A key for each parameter of the constructor, as for `registerClass`.
 * @param options - The `lifetime` (`'singleton'` unless set), `init` and `dispose`.
 *
 * @example
 * ```ts
 * @Service([Mailer, Clock])
 * class Receipts {
 *   constructor(private mailer: Mailer, private clock: Clock) {}
 * }
 *
 * Service([Mailer])(Reminders); // without decorator syntax
 * ```
 */
export function Service<
  C extends AnyClass<unknown> = never,
  Given extends readonly unknown[] | [] = [],
  Instance = unknown,
>(...args: ServiceArguments<NoInfer<C>, Given, Instance>): ServiceDecorator<C, Given, Instance>;
export function Service(deps: readonly Dependency[] = NONE, options?: Options): unknown {
  if (typeof deps === 'function') {
    const explanation =
      EXPLAINS && '@Service takes a list of keys, or nothing: write @Service() or @Service([Key]).';
    throw explained('DECORATOR', explanation, '@Service with no list');
  }
  return (Class: AnyKey, context?: Partial<ClassDecoratorContext>) => {
    if (context !== undefined && context.kind !== 'class') {
      const explanation =
        EXPLAINS && '@Service decorates a class. For a member, use @Injected(Key).';
      throw explained('DECORATOR', explanation, '@Service on a member');
    }
    define(Class, deps, options);
    // Another decorator may replace the class, and the class that its name stands for is the key.
    context?.addInitializer?.(function () {
      if (this !== Class) define(this, deps, options);
    });
    return Class;
  };
}

function define(Class: AnyKey, deps: readonly Dependency[], options: Options): void {
  const provider = checkedClassProvider(Class, deps, 'What @Service decorates');
  if (options !== undefined) checkServiceOptions(nameOf(Class), provider, options);
  const lifetime = options?.lifetime ?? 'singleton';
  const makeDefault = (root: ContainerState, key: AnyKey): Registration =>
    registrationFrom(root, key, provider, lifetime, options, 0);
  serviceDefaults().set(Class, makeDefault).set(originalOf(Class), makeDefault);
}

function checkServiceOptions(
  name: string,
  provider: Provider,
  options: NonNullable<Options>,
): void {
  checkOptions(name, provider, options, LIFETIMES);
  // No bootstrap knows of the class, so a `start` would silently never run.
  const other = Object.keys(options).find(
    (each) => !['lifetime', 'init', 'dispose'].includes(each),
  );
  if (other === undefined) return;
  const explanation =
    EXPLAINS &&
    `@Service of ${name} takes lifetime, init and dispose, but not ${other}. Use registerClass, or alias to bind an interface.`;
  throw explained('INVALID_ARGUMENT', explanation, `${other} of ${name}`);
}
