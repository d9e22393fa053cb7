import type ts from 'typescript';
import type { NodeLifetime } from '../lifetimes.js';
import type { Container } from './containers.js';
import type { Finding } from './finding.js';

/** A token or a class. There is one object for each, so keys compare by identity. */
export interface Key {
  readonly name: string;
  /** Where it is made or declared. */
  readonly node: ts.Node;
  /** `declared` is a token of which only a declaration can be seen, and so not its defaults. */
  readonly kind: 'token' | 'token.for' | 'list' | 'named' | 'class' | 'declared';
  /** The first argument of `named`. */
  readonly base?: Key;
}

/**
 * Who runs a piece of code.
 *
 * - `runs`: the application may.
 * - `offered`: only someone who imports the package.
 * - `unused`: nobody, as far as can be seen.
 * - `test`: only tests.
 * - `skipped`: nobody, because it is behind a condition that is known to be false.
 */
export type Reach = 'runs' | 'offered' | 'unused' | 'test' | 'skipped';

/** One place in the source that asks one container for a key. A helper gives one for each call. */
export interface Use {
  readonly key: Key;
  /** Where the key is written, which for a helper is at its call. */
  readonly node: ts.Node;
  /** The call of Heddle's API. */
  readonly call: ts.Node;
  readonly container: Container;
  readonly optional: boolean;
  /** Whether the key is one of several that an expression may give, and so may never be asked for. */
  readonly unsure: boolean;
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

export interface Dependency {
  readonly use: Use;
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

export interface Registration {
  readonly key: Key;
  /** Where the key is written, which for a helper is at its call. */
  readonly node: ts.Node;
  /** The call of Heddle's API. */
  readonly call: ts.Node;
  readonly role: Role;
  /** Absent where it is computed, and for a wrapper, which keeps that of what it wraps. */
  readonly lifetime: NodeLifetime | undefined;
  readonly async: boolean;
  /** Whether it builds at once and hands the instance back. */
  readonly eager: boolean;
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
  readonly dependencies: readonly Dependency[];
  readonly reach: Reach;
}

/** A class member with one of Heddle's decorators. */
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

/** A function that reads a scoped key, and that is handed to something which all requests share. */
export interface UnboundCallback {
  readonly node: ts.Node;
  /** The emitter or the queue. */
  readonly receiver: ts.Node;
  readonly read: Use;
  /** Whether it is the receiver's one worker, which serves every request and so cannot be bound. */
  readonly isWorker: boolean;
}

/** Everything that the source says about keys. The rules and the graph work from this alone. */
export interface Wiring {
  /** The file that starts the program. Without one, all files count as one application. */
  readonly entry: ts.SourceFile | undefined;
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
  readonly sharedWrites: readonly SharedWrite[];
readonly unboundCallbacks: readonly UnboundCallback[];
/** What could not be followed. */
  readonly unchecked: readonly Finding[];
  /** If code that cannot be followed may register `key` for a reader, a clause that says which. */
  unseenRegistration(key: Key, reader: Reach): string | undefined;
  /** If something out of sight may run a registration that seems never to run, a clause that says what. */
  unseenCaller(registration: Registration): string | undefined;
  /** Whether code that cannot be followed may ask for `key`. */
  hasUnseenUse(key: Key): boolean;
  /** Whether some code runs both of these every time that it runs, and nothing releases their key. */
  areTogether(a: Registration, b: Registration): boolean;
  /** Whether a container finishes every object that has this member before the member is read. */
  isRepaired(member: Member): boolean;
}
