import { nameOf } from '../keys/key.js';
import type { AnyKey, KeyRef } from '../types/keys.js';

/** One place where `@Injected` or `@Factory` is written, or one call of `injectLazy`. */
export interface Member {
  readonly name: string;
  readonly key: KeyRef<unknown>;
  /** Whether an absent key is no fault. */
  readonly isOptional: boolean;
  readonly isFactory: boolean;
  readonly isStatic: boolean;
}

/** The class of the object that has the member; for a static member, that object itself. */
export function classOf({ isStatic }: Member, owner: object): AnyKey {
  return (isStatic ? owner : (owner.constructor ?? Object)) as AnyKey;
}

/** A member as messages name it: `Class.member`. */
export function memberLabel(member: Member, owner: object | undefined): string {
  return owner ? `${nameOf(classOf(member, owner))}.${member.name}` : member.name;
}
