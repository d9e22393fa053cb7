import type ts from 'typescript';
import type { NodeLifetime } from '../lifetimes.js';
import type { Finding } from './finding.js';

/** A token or a class. There is one object for each, so keys compare by identity. */
export interface Key {
  readonly name: string;
  /** Where it is made or declared. */
  readonly node: ts.Node;
  /** `declared` is a token of which only a declaration can be seen, and so not its defaults. */
  readonly kind: 'token' | 'token.for' | 'named' | 'class' | 'declared';
  /** The first argument of `named`. */
  readonly base?: Key;
}

/** The kind of container that something is registered in. */
export type Place = 'root' | 'child' | 'scope' | 'unknown';

/** One place in the source that asks for a key. */
export interface Use {
  readonly key: Key;
  readonly node: ts.Node;
  readonly optional: boolean;
  /** Whether it runs the key's factory again, as `@Factory` does. */
  readonly fresh: boolean;
  /** Whether it resolves only when read, as a member does. */
  readonly deferred: boolean;
  /** The decorated member, as `Class.member`. */
  readonly member?: string;
  /** The container that it asks, unless that is the one that is building. */
  readonly container?: ts.Expression;
  readonly inTest: boolean;
}

/** Whether a use runs during a build: always, only on some runs, or afterwards. */
export type Timing = 'now' | 'maybe' | 'later';

export interface Dependency {
  readonly use: Use;
  readonly timing: Timing;
}

/**
 * What a registration does for its key. Of several that provide it, one wins at run time, and a
 * default yields to them; everything that adds to a list or wraps counts.
 */
export type Role = 'provides' | 'default' | 'declares' | 'adds' | 'wraps';

export interface Registration {
  readonly key: Key;
  readonly node: ts.Node;
  readonly call?: ts.CallExpression;
  readonly role: Role;
  /** Absent where it is computed, and for a wrapper, which keeps that of what it wraps. */
  readonly lifetime: NodeLifetime | undefined;
  readonly async: boolean;
  /** Whether it builds at once and hands the instance back. */
  readonly eager: boolean;
  readonly place: Place;
  readonly dependencies: readonly Dependency[];
  readonly inTest: boolean;
}

/** A class member with one of Heddle's decorators. */
export interface Member {
  readonly decorator: ts.Decorator;
  /** `Class.member`. */
  readonly name: string;
  readonly owner: ts.ClassLikeDeclaration;

  readonly use: Use | undefined;
}

/** A member or a constructor parameter whose key is its declared type. */
export interface Reflection {
  readonly node: ts.Node;
  readonly name: string;
  readonly isParameter: boolean;
  /** The compiler records types only where there is a decorator. */
  readonly isDecorated: boolean;
  /** Whether the type leaves no class behind at run time. */
  readonly isErased: boolean;
}

/** A class that asks for keys, and that no registration builds. */
export interface Consumer {
  readonly name: string;
  readonly node: ts.Node;
  readonly dependencies: readonly Dependency[];
}

/** Everything that the source says about keys. The rules and the graph work from this alone. */
export interface Wiring {
  readonly registrations: readonly Registration[];
  readonly uses: readonly Use[];
  readonly members: readonly Member[];
  readonly reflections: readonly Reflection[];
  readonly consumers: readonly Consumer[];
  /** What could not be followed. */
  readonly unchecked: readonly Finding[];
  /** If code that cannot be followed may register `key`, a clause that says which. */
  unseenRegistration(key: Key, withTests: boolean): string | undefined;
  /** Whether code that cannot be followed may ask for `key`. */
  hasUnseenUse(key: Key): boolean;
  /** Whether a container finishes every object that has this member before the member is read. */
  isRepaired(member: Member): boolean;
  /** Whether only tests run this node. */
  inTest(node: ts.Node): boolean;
}
