import { checkFunction } from '../errors/arguments.js';
import type { Member } from '../model/member.js';
import type { Origin } from '../model/records.js';
import { WarmValue } from '../optimize/warm-members.js';
import type { KeyRef } from '../types/keys.js';

/** The options of `@Injected`, `inject` and `injectLazy`. */
export interface MemberOptions {
  readonly optional?: boolean;
  readonly default?: () => unknown;
}

/**
 * A member, with all that reading it needs. It is its own `WarmValue`, which saves its getter a
 * load.
 */
export class InjectedMember extends WarmValue implements Member {
  readonly isOptional: boolean;
  readonly makeDefault: (() => unknown) | undefined;
  /** Where an object was made, if the member's own storage has recorded that. */
  storedOrigin: ((object: object) => Origin | undefined) | undefined;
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
    this.canWarm = !isStatic;
  }
}
