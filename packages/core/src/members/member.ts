import { checkFunction } from '../errors/arguments.js';
import { isKey } from '../keys/key.js';
import type { Member } from '../model/member.js';
import { WarmMember } from '../optimize/warm-members.js';
import type { AnyKey, KeyRef } from '../types/keys.js';

/** The options of `@Injected`, `inject` and `injectLazy`. */
export interface MemberOptions {
  readonly optional?: boolean;
  readonly default?: () => unknown;
}

/**
 * A member, with all that reading it needs. It is its own `WarmMember`, which saves its getter a
 * load.
 */
export class InjectedMember extends WarmMember implements Member {
  readonly isOptional: boolean;
  readonly makeDefault: (() => unknown) | undefined;
  /** The key, if it is no `forwardRef` and the member reads it from its home, as most do. */
  readonly plainKey: AnyKey | undefined;
  /** The storage of an `accessor`, which holds a `Cell`. */
  storage: { readonly get: (this: object) => unknown } | undefined;
  /** Whether it has been read through a proxy, which has no such storage and throws if asked. */
  hasMetProxy = false;
  /**
   * The list of members that it last joined, and the list that this made: most builds repeat the
   * one before.
   */
  listBefore: readonly Member[] | undefined;
  listAfter: readonly Member[] | undefined;

  constructor(
    readonly name: string,
    readonly key: KeyRef<unknown>,
    readonly isStatic: boolean,
    readonly isFactory: boolean,
    options: MemberOptions | undefined,
  ) {
    super();
    this.makeDefault = options?.default;
    if (this.makeDefault !== undefined) checkFunction(this.makeDefault, 'The default option');
    this.isOptional = !!options?.optional || this.makeDefault !== undefined;
    // A static member follows the current root, so it never has one value for everybody.
    this.isSameForAll = !isStatic;
    this.plainKey = isKey(key) && !isStatic && !isFactory ? key : undefined;
  }
}
