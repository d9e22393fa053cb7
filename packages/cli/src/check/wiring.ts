import type ts from 'typescript';
import type { NodeLifetime } from '../lifetimes.js';
import type { Container } from './containers.js';
import type { Finding } from './finding.js';

/**
 * A token or a class. There is one object for each, so keys compare by identity.
 *
 * `At` is what stands for a place: a node of the source, or for `heddle generate`, a row of a manifest.
 */
export interface Key<At = ts.Node> {
  readonly name: string;
  /** Where it is made or declared. */
  readonly node: At;
  /** `declared` is a token of which only a declaration can be seen, and so not its defaults. */
  readonly kind: 'token' | 'token.for' | 'list' | 'named' | 'class' | 'declared';
  /** The first argument of `named`. */
  readonly base?: Key<At>;
  /** Whether it stands for any name of `base`, as `named(base, name)` does while the name is not known. */
  readonly isPattern?: boolean;
}

/**
 * Who runs a piece of code.
 *
 * - `runs`: the application may.
 * - `offered`: only someone who imports the package.
 * - `unused`: nobody, as far as can be seen.
 * - `test`: only tests.
 * - `foreign`: nobody here. It belongs to another package, which is checked by itself.
 * - `skipped`: nobody, because it is behind a condition that is known to be false.
 */
export type Reach = 'runs' | 'offered' | 'unused' | 'test' | 'foreign' | 'skipped';

/** Whether code is followed only to tell where a key would have been registered. */
export function isDead(reach: Reach): boolean {
  return reach === 'foreign' || reach === 'skipped';
}

/** One place in the source that asks one container for a key. A helper gives one for each call. */
export interface Use<At = ts.Node> {
  readonly key: Key<At>;
  /** Where the key is written, which for a helper is at its call. */
  readonly node: At;
  /** The call of Heddle's API. */
  readonly call: At;
  readonly container: Container;
  readonly optional: boolean;
  /** Whether the key is one of several that an expression may give, and so may never be asked for. */
  readonly unsure: boolean;
  /** The pattern of its family, if the key is one of several names that the call may ask for. */
  readonly family?: Key;
  /**
   * - `read` gives what is ready, and `await` waits for it.
   * - `input` is one of a registration's own keys, which is awaited if that registration is.
   * - `fresh` runs the key's factory again, as `@Factory` does.
   * - `test` builds nothing, as `has` does.
   */
  readonly manner: 'read' | 'await' | 'input' | 'fresh' | 'test';
  /** Whether it asks whichever container is current at the call, as `inject` does. */
  readonly isAmbient?: boolean;
  /** The decorated member, as `Class.member`. */
  readonly member?: string;
  readonly reach: Reach;
}

/** Whether a use runs during a build: always, only on some runs, or afterwards. */
export type Timing = 'now' | 'maybe' | 'later';

export interface Dependency<At = ts.Node> {
  readonly use: Use<At>;
  readonly timing: Timing;
  /** Whether a setting decides if it runs, or nothing in sight calls the method that holds it. */
  readonly gated: boolean;
}

/**
 * What a registration does for its key. Of several that provide it, one wins at run time, and a
 * default yields to them; everything that adds to a list or wraps counts.
 */
export type Role = 'provides' | 'default' | 'declares' | 'adds' | 'wraps';

/** A module, as far as its fields can be seen. */
export interface Module {
  name: string;
  readonly node: ts.Node;
  readonly dependsOn: Set<Module>;
  readonly replaces: Set<Key>;
  /** Whether `dependsOn` or `replaces` may hold more than could be followed. */
  isPartial: boolean;
}

export interface Registration<At = ts.Node> {
  readonly key: Key<At>;
  /** Where the key is written, which for a helper is at its call. */
  readonly node: At;
  /** The call of Heddle's API. */
  readonly call: At;
  readonly role: Role;
  /** Absent where it is computed, and for a wrapper, which keeps that of what it wraps. */
  readonly lifetime: NodeLifetime | undefined;
  readonly async: boolean;
  /** Whether it builds at once and hands the instance back. */
  readonly eager: boolean;
  /** Whether it has a `start`, and so is built by the bootstrap though nothing asks. */
  readonly starts?: boolean;
  readonly container: Container;
  /** For a write through `UnifiedDI`, the container that is current at the call. */
  readonly ambient?: Container;
  readonly module?: Module;
  /** The class whose instance it gives. */
  readonly implementation?: Key;
  /** Its `initCompleted`, if that gives a promise. */
  readonly asyncHook?: ts.Node;
  /** Whether it happens whenever the function that holds it runs. */
  readonly isUnconditional: boolean;
  /** Higher for one that runs later. */
  readonly order: number;
  /** The `if` statement that it stands in, if that turns on something which is known only at run time. */
  readonly branch?: ts.IfStatement;
  /** Whether only a user's action leads to it: an event handler, or a server action. */
  readonly isOnEvent?: boolean;
  readonly dependencies: readonly Dependency<At>[];
  readonly reach: Reach;
}

/** A module that the application's own source makes. */
export interface DeclaredModule {
  readonly name: string;
  readonly node: ts.Node;
  /** Whether the application or a test adds it, or code that cannot be followed may. */
  readonly isUsed: boolean;
}

/** A class, or a member of one, with one of Heddle's decorators. */
export interface Member {
  readonly decorator: ts.Decorator;
  /** `Class.member`. */
  readonly name: string;
  readonly owner: ts.ClassLikeDeclaration;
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

/** A write through `UnifiedDI` that a request makes, and that goes to the root. */
export interface SharedWrite {
  /** Absent for `releaseAll`. */
  readonly key?: Key;
  readonly node: ts.Node;
}

/** A read of a request's own key from the current scope, or a write of one to it. */
export interface ScopeAccess {
  readonly key: Key;
  readonly node: ts.Node;
  readonly isWrite: boolean;
}

/** A function that reads or writes a scoped key, and that is handed to something which all requests share. */
export interface UnboundCallback {
  readonly node: ts.Node;
  /** The emitter or the queue. */
  readonly receiver: ts.Node;
  readonly access: ScopeAccess;
  /** Whether it is the receiver's one worker, which serves every request and so cannot be bound. */
  readonly isWorker: boolean;
}

/** Everything that the source says about keys. The rules and the graph work from this alone. */
export interface Wiring {
  /** The file that starts the program. Without one, all files count as one application. */
  readonly entry: ts.SourceFile | undefined;
  /** Whether it is whoever calls the exports that does the wiring. */
  readonly isLibrary: boolean;
  /** The files of that program. */
  readonly files: ReadonlySet<ts.SourceFile>;
  readonly registrations: readonly Registration[];
  readonly uses: readonly Use[];
  /** What the application asks for outside any build. */
  readonly reads: readonly Dependency[];
  /** The containers whose every registration is validated. */
  readonly validated: ReadonlySet<Container>;
  /** The containers that are given to code which cannot be followed. */
  readonly handedOver: ReadonlySet<Container>;
  readonly members: readonly Member[];
  readonly reflections: readonly Reflection[];
  readonly consumers: readonly Consumer[];
  readonly modules: readonly DeclaredModule[];
  readonly sharedWrites: readonly SharedWrite[];
  readonly unboundCallbacks: readonly UnboundCallback[];
  /** What could not be followed. */
  readonly unchecked: readonly Finding[];
  /** The imported packages that use Heddle, and of which only the declarations could be read. */
  readonly unreadPackages: readonly string[];
  /** Whether the host of this library can name a key, and so register it or ask for it. */
  isPublic(key: Key): boolean;
  /** Whether a node is in another package. */
  isForeign(node: ts.Node): boolean;
  /** For a use or a registration in another package, the place in this one that leads to it. */
  entranceTo(node: ts.Node): ts.Node | undefined;
  /** If code that cannot be followed may register `key` for a reader, a clause that says which. */
  unseenRegistration(key: Key, reader: Reach): string | undefined;
  /** If something out of sight may run a registration that seems never to run, a clause that says what. */
  unseenCaller(registration: Registration): string | undefined;
  /** What runs with no condition on the way: in the application, or in the build of `holder`. */
  unconditionalUses(holder?: Registration): Set<Use>;
  /** Whether code that cannot be followed may ask for `key`. */
  hasUnseenUse(key: Key): boolean;
  /** Whether some code runs both of these every time that it runs, and nothing releases their key. */
  areTogether(a: Registration, b: Registration): boolean;
  /** Whether a container finishes every object that has this member before the member is read. */
  isRepaired(member: Member): boolean;
}

/** Whether a key is `named(base, …)`, or a name of such a key. */
export function isNameOf(key: Key, base: Key): boolean {
  return !!key.base && (key.base === base || isNameOf(key.base, base));
}
