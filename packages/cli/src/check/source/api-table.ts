import type { NodeLifetime } from '../../lifetimes.js';
import type { Place, Role } from '../wiring.js';

/** An argument by its index, followed by the properties to read from it. */
export type Argument = readonly [index: number, ...properties: string[]];

/** Several keys: the elements of an array, or the values of an object. */
export type Shape = 'list' | 'record';

/** A call that registers a key. */
export interface Registers {
  /** The first of these that is given is the key. */
  readonly key: readonly Argument[];
  /** One key unless this says otherwise. */
  readonly shape?: Shape;
  /** Where the container is, unless the call is one of its methods. */
  readonly container?: Argument;
  readonly role?: Role;
  /** Holds unless `options` names another. */
  readonly lifetime?: NodeLifetime;
  readonly options?: number;
  readonly async?: boolean;
  readonly eager?: boolean;
  /** With several, one of them is run. */
  readonly factories?: readonly Argument[];
  /** A function that runs only when its user calls it. */
  readonly maker?: Argument;
  /** A class to construct with the keys that the call `asks` for. */
  readonly constructs?: Argument;
}

/** A call that asks for keys. */
export interface Asks {
  readonly keys: Argument;
  /** One key unless this says otherwise. `constructor` is the parameter types of a class. */
  readonly shape?: Shape | 'constructor';
  /** With no key given, the type of the decorated member is the key, and the options move up. */
  readonly orMemberType?: boolean;
  /** Always, or where this argument is `true`. */
  readonly optional?: true | Argument;
  readonly fresh?: boolean;
  readonly deferred?: boolean;
}

/** What one name of Heddle's API means for the wiring. */
export interface Api {
  readonly makesKey?: 'token' | 'token.for' | 'named' | 'forwardRef';
  /** The argument that holds the new token's defaults. */
  readonly defaults?: number;
  readonly registers?: Registers;
  readonly asks?: Asks;
  /** A key that the call only looks at. */
  readonly mentions?: Argument;
  /** Whether the call tests for its key, so that requiring it afterwards is safe. */
  readonly guards?: boolean;
  /** `member` injects. `inert` does nothing with the class that it is handed. */
  readonly decorator?: 'member' | 'inert';
  /** The key that this decorator names for a constructor parameter. */
  readonly parameterKey?: Argument;
  /** Whether the call, and all inside its arguments, is test code wherever it stands. */
  readonly test?: boolean;
  /** The container that this is or gives. `same` is the one that the method is called on. */
  readonly container?: Place | 'same' | 'current';
  /** Functions and modules that are handed a container, and which container. */
  readonly hands?: { readonly to: readonly Argument[]; readonly container: Place | 'same' };
}

const key = [[0]] as const;
const factory = { key, factories: [[1]], lifetime: 'singleton', options: 2 } as const;
const member = { keys: [0], optional: [1, 'optional'], deferred: true } as const;
const required: Api = { asks: { keys: [0] } };
const optional: Api = { asks: { keys: [0], optional: true } };
const hands = (...to: Argument[]): Api => ({ hands: { to, container: 'same' } });

/** The types and namespaces whose members the table describes. Others have a `create` too. */
export const OWNERS = new Set(['Container', 'Resolver', 'UnifiedRegistry', 'token']);

/**
 * All that the checker knows of Heddle, by package and by declared name. `Owner.name` is for a
 * member whose meaning differs from that of its namesakes.
 */
export const API: Readonly<Record<string, Readonly<Record<string, Api>>>> = {
  core: {
    token: { makesKey: 'token', defaults: 1 },
    for: { makesKey: 'token.for', defaults: 1 },
    named: { makesKey: 'named' },
    forwardRef: { makesKey: 'forwardRef' },

    register: { registers: { ...factory, eager: true } },
    registerLazy: { registers: factory },
    registerAsync: { registers: { ...factory, async: true, eager: true } },
    registerLazyAsync: { registers: { ...factory, async: true } },
    registerInstance: { registers: { key, lifetime: 'value', eager: true } },
    registerClass: {
      registers: { key: [[2, 'as'], [0]], constructs: [0], lifetime: 'singleton', options: 2 },
      asks: { keys: [1], shape: 'list' },
    },
    registerMaker: { registers: { key, maker: [1], lifetime: 'transient' } },
    registerIf: {
      registers: {
        ...factory,
        eager: true,
        factories: [
          [1, 'factory'],
          [1, 'fallback'],
        ],
      },
    },
    alias: { registers: { key, lifetime: 'alias' }, asks: { keys: [1] } },
    contribute: { registers: { ...factory, role: 'adds' } },
    decorate: { registers: { key, role: 'wraps', factories: [[1]] } },
    declareScoped: { registers: { key, role: 'declares', lifetime: 'scoped' } },

    resolve: optional,
    resolveAsync: optional,
    requireResolve: required,
    requireResolveAsync: required,
    create: { asks: { keys: [0], fresh: true } },
    view: { asks: { keys: [0], shape: 'record', deferred: true } },
    observe: { asks: { keys: [0], optional: true, deferred: true } },
    has: { asks: { keys: [0], optional: true, deferred: true }, guards: true },
    watch: { asks: { keys: [0], optional: true, deferred: true } },
    release: { mentions: [0] },
    validate: { asks: { keys: [1], shape: 'list', deferred: true } },
    'UnifiedRegistry.validate': { asks: { keys: [0], shape: 'list', deferred: true } },

    Injected: { asks: { ...member, orMemberType: true }, decorator: 'member' },
    Factory: { asks: { keys: [0], fresh: true, deferred: true }, decorator: 'member' },
    inject: { asks: { keys: [0], optional: [1, 'optional'] } },
    injectLazy: { asks: member },

    Container: { container: 'root' },
    shared: { container: 'root' },
    current: { container: 'current' },
    UnifiedDI: { container: 'root' },
    Conditional: { container: 'root' },
    createChild: { container: 'child' },
    createScope: { container: 'scope' },
    fork: { container: 'same' },

    bootstrap: hands([0]),
    bootstrapAsync: hands([0]),
    bootstrapIfNeeded: hands([0]),
    bootstrapMixed: hands([0, 'sync'], [0, 'async']),
    registerAllDependencies: hands(
      [0, 'registerDi'],
      [0, 'registerRepositories'],
      [0, 'registerUseCases'],
    ),
    addModule: { ...hands([0]), container: 'same' },
    assemble: hands([0]),

    override: { registers: { key, lifetime: 'value' }, test: true },
    withOverrides: { hands: { to: [[0]], container: 'root' }, test: true },

    autoRegister: {
      registers: {
        key: [[2, 'as'], [1]],
        container: [0],
        constructs: [1],
        lifetime: 'singleton',
        options: 2,
      },
      asks: { keys: [1], shape: 'constructor' },
    },
    Inject: { parameterKey: [0], mentions: [0] },
    Injectable: { decorator: 'inert' },

    // A property is a singleton or a transient, and either way asks no container for anything.
    expose: { registers: { key: [[2]], shape: 'record', container: [1] } },
  },

  config: {
    setting: { makesKey: 'token' },
    loadSettings: { registers: { key: [[1]], shape: 'list', container: [0], lifetime: 'value' } },
  },

  react: {
    useInjected: { asks: member },
    useViewModel: { asks: { keys: [0], deferred: true } },
    Scope: { hands: { to: [[0, 'setup']], container: 'scope' } },
  },

  http: {
    requestScope: { hands: { to: [[0, 'setup']], container: 'scope' } },
    withRequestScope: { hands: { to: [[1, 'setup']], container: 'scope' } },
  },
};
