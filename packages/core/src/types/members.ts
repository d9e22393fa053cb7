import type { WithDefault } from './keys.js';

// The types through which the compiler checks a decorated member.

/** The options of a member that always has a value. */
export interface RequiredOptions<T> extends Partial<WithDefault<T>> {
  readonly optional?: false;
}

/** Decorates a member whose type can hold a `T`. */
// One signature serves both conventions: with overloads, an error would repeat for each of them.
export interface MemberDecorator<T> {
  <Target, Place extends MemberPlace>(
    target: Target,
    place: Verdict<T, TypeAt<Target, Place>, Place>,
    descriptor?: PropertyDescriptor,
  ): void;
}

/** A standard decorator's context, or the name that `experimentalDecorators` passes. */
type MemberPlace = { readonly kind: 'accessor' | 'field' } | string | symbol;

/**
 * The declared type of the member. That of a private one is hidden from `experimentalDecorators`.
 */
type TypeAt<Target, Place> = Place extends { access: { get(object: never): infer Member } }
  ? Member
  : Place extends keyof Target
    ? Target[Place]
    : unknown;

/** `Place` if the member takes the value, and otherwise a sentence for the compiler to print. */
type Verdict<Value, Member, Place> = [Value] extends [Member]
  ? Place
  : [Exclude<Value, undefined>] extends [Member]
    ? 'the key can give undefined: add | undefined to the type of this member'
    : { 'the type of this member does not take the value of its key': Value };
