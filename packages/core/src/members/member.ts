import { checkFunction } from '../errors/arguments.js';
import type { Member } from '../model/member.js';
import type { AnyKey, KeyRef } from '../types/keys.js';

/** The options of `@Injected`, `inject` and `injectLazy`. */
export interface MemberOptions {
  readonly optional?: boolean;
  readonly default?: () => unknown;
}

/** A member, with all that reading it needs. */
export class InjectedMember implements Member {
  readonly isOptional: boolean;
  readonly makeDefault: (() => unknown) | undefined;
  /** The storage of an `accessor`, which holds a `Cell`. */
  storage: { readonly get: (this: object) => unknown } | undefined;
  /** Whether it has been read through a proxy, which has no such storage and throws if asked. */
  hasMetProxy = false;
  /**
   * The key of the singleton of `shared` that it gives to objects with no holder. The value itself
   * would be kept alive here after it was replaced.
   */
  singletonKey: AnyKey | undefined;
  /** The version of `shared` for which that holds. */
  singletonVersion = -1;

  constructor(
    readonly name: string,
    readonly key: KeyRef<unknown>,
    readonly isStatic: boolean,
    readonly isFactory: boolean,
    options: MemberOptions | undefined,
  ) {
    this.makeDefault = options?.default;
    if (this.makeDefault !== undefined) checkFunction(this.makeDefault, 'The default option');
    this.isOptional = !!options?.optional || this.makeDefault !== undefined;
  }
}
