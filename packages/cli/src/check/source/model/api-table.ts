import type { NodeLifetime } from '../../../lifetimes.js';
import type { Role, Use } from '../../wiring.js';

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
  readonly role?: Role;
  /** Holds unless `options` names another. */
  readonly lifetime?: NodeLifetime;
  readonly options?: number;
  readonly async?: boolean;
  readonly eager?: boolean;
  /** Whether the bootstrap builds it, whatever its options say. */
  readonly starts?: boolean;
  /** With several, one of them is run. */
  readonly factories?: readonly Argument[];
  /** A function that runs only when its user calls it. */
  readonly maker?: Argument;
  /** A value that is handed out as it is. */
  readonly stores?: Argument;
  /** A class to construct with its `inputs`. */
  readonly constructs?: Argument;
  /** The keys that the container resolves for it. `constructor` is the parameter types of a class. */
  readonly inputs?: { readonly keys: Argument; readonly shape?: 'list' | 'constructor' };
}

/** A call that asks for keys. */
export interface Asks {
  readonly keys: Argument;
  /** One key unless this says otherwise. */
  readonly shape?: Shape;
  /** `read` unless this says otherwise. */
  readonly manner?: Use['manner'];
  /** Always, or where the options at this index say so. */
  readonly optional?: true | number;
  /** When it resolves, unless that is at the call. */
  readonly when?: 'later' | 'called' | 'member';
}

/** Functions and modules that are handed a container. */
export interface Hands {
  readonly to: readonly Argument[];
  /** `same` is the one that the method is called on. A `scope` is new, and a `request`'s is open already. */
  readonly container: 'same' | 'shared' | 'scope' | 'request' | 'any';
  /** An option that names another container. */
  readonly unless?: Argument;
  /** Whether they run only afterwards, as for each request. */
  readonly later?: boolean;
}

/** What one name of Heddle's API means for the wiring. */
export interface Api {
  /** The container that this is, or is the class of. */
  readonly is?: 'class' | 'unified' | 'shared' | 'current' | 'root' | 'same';
  /** What a call gives. `bound` is its argument, tied to the container. */
  readonly gives?:
    'child' | 'scope' | 'request' | 'bound' | 'fork' | 'same' | 'view' | 'first' | 'result';
  readonly makesKey?:
    'token' | 'token.for' | 'list' | 'setting' | 'named' | 'forwardRef' | 'optional';
  /** Where the container is, unless the call is one of its methods. With `any`, a framework chooses it. */
  readonly container?: Argument | 'any';
  /** A handler that it keeps, and calls for each request. */
  readonly keeps?: Argument;
  readonly registers?: Registers;
  readonly asks?: Asks;
  readonly hands?: readonly Hands[];
  /** A module, or a list of them, to run in the container. */
  readonly adds?: { readonly modules: Argument; readonly shape?: 'list' };
  /** Always, or where this argument is `true`, or lists more keys to validate from. */
  readonly validates?: true | Argument;
  readonly releases?: 'key' | 'all';
  /** Whether it opens a scope for each request: of an HTTP server, or of Next.js. */
  readonly serves?: 'http' | 'next';
  /** Whether it is a decorator that names the key of a constructor parameter. */
  readonly namesParameter?: boolean;
  /** What it registers for the class that it decorates, which comes before its own arguments. */
  readonly decoratesClass?: Registers;
  /** Whether it gives the module that runs an HTTP server. */
  readonly makesServer?: boolean;
  /** It is a token of Heddle's own, with this name. */
  readonly token?: string;
  /** Whether it is a decorator that does nothing with what it is put on. */
  readonly isInertDecorator?: boolean;
  /** Whether the call, and all that it runs, is test code wherever it stands. */
  readonly test?: boolean;
  /** The methods of the object that a call gives. */
  readonly methods?: Table;
  /** Properties of this function. */
  readonly members?: Table;
}

export type Table = Readonly<Record<string, Api>>;

/** A name that changes no wiring, and so need not be suspected of keeping the keys that it is given. */
const inert: Api = {};
const key = [[0]] as const;
const factory = { key, factories: [[1]], lifetime: 'singleton', options: 2 } as const;
const listens: Api = { asks: { keys: [0], optional: true, manner: 'await', when: 'later' } };
const scopeFor = (...to: Argument[]): Api => ({ hands: [{ to, container: 'scope', later: true }] });
const starts = (...to: Argument[]): Api => ({
  hands: [{ to, container: 'same' }],
  validates: [1, 'validate'],
});
const hook = (optional?: number): Api => ({
  container: 'any',
  asks: { keys: [0], optional, manner: 'await', when: 'later' },
});

/** The members of a container, of a resolver and of `UnifiedDI`. */
export const CONTAINER: Table = {
  register: { registers: { ...factory, eager: true } },
  registerLazy: { registers: factory },
  registerAsync: { registers: { ...factory, async: true, eager: true } },
  registerLazyAsync: { registers: { ...factory, async: true } },
  registerInstance: { registers: { key, lifetime: 'value', eager: true, stores: [1], options: 2 } },
  registerClass: {
    registers: {
      key: [[2, 'as'], [0]],
      constructs: [0],
      inputs: { keys: [1], shape: 'list' },
      lifetime: 'singleton',
      options: 2,
    },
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
  alias: { registers: { key, lifetime: 'alias', inputs: { keys: [1] } } },
  contribute: { registers: { ...factory, role: 'adds' } },
  decorate: { registers: { key, role: 'wraps', factories: [[1]] } },
  declareScoped: { registers: { key, role: 'declares', lifetime: 'scoped' } },

  resolve: { asks: { keys: [0], optional: true } },
  resolveAsync: { asks: { keys: [0], optional: true, manner: 'await' } },
  requireResolve: { asks: { keys: [0] } },
  requireResolveAsync: { asks: { keys: [0], manner: 'await' } },
  create: { asks: { keys: [0], manner: 'fresh' } },
  view: { asks: { keys: [0], shape: 'record', when: 'later' }, gives: 'view' },
  observe: listens,
  watch: listens,
  has: { asks: { keys: [0], optional: true, manner: 'test', when: 'later' } },
  validate: { asks: { keys: [0], shape: 'list', manner: 'input', when: 'later' }, validates: true },

  release: { releases: 'key' },
  releaseAll: { releases: 'all' },
  resetForTesting: { releases: 'all' },
  reset: { releases: 'all' },

  disposeInstances: inert,

  root: { is: 'root' },
  Conditional: { is: 'same' },
  createChild: { gives: 'child' },
  createScope: { gives: 'scope' },
  fork: { gives: 'fork' },
  run: { hands: [{ to: [[0]], container: 'same' }], gives: 'result' },
  bind: { gives: 'bound' },

  bootstrap: starts([0]),
  bootstrapAsync: starts([0]),
  bootstrapIfNeeded: starts([0]),
  bootstrapMixed: starts([0, 'sync'], [0, 'async']),
  registerAllDependencies: starts(
    [0, 'registerDi'],
    [0, 'registerRepositories'],
    [0, 'registerUseCases'],
  ),
  addModule: { adds: { modules: [0] }, gives: 'same' },
  assemble: { adds: { modules: [0], shape: 'list' } },
};

/** `contribute(List, { key })`, which adds what another key gives. */
export const CONTRIBUTES_KEY: Registers = {
  key,
  role: 'adds',
  lifetime: 'alias',
  inputs: { keys: [1, 'key'] },
};

/** What each package exports, by declared name. Any other name is taken for a library's. */
export const EXPORTS: Readonly<Record<string, Table>> = {
  core: {
    token: {
      makesKey: 'token',
      members: { for: { makesKey: 'token.for' }, list: { makesKey: 'list' } },
    },
    named: { makesKey: 'named' },
    forwardRef: { makesKey: 'forwardRef' },
    optional: { makesKey: 'optional' },

    Container: { is: 'class', members: { shared: { is: 'shared' }, current: { is: 'current' } } },
    UnifiedDI: { is: 'unified' },
    validate: {
      container: [0],
      asks: { keys: [1], shape: 'list', manner: 'input', when: 'later' },
      validates: true,
    },
    registeredKeys: inert,

    Injected: { asks: { keys: [0], optional: 1, when: 'member' } },
    Factory: { asks: { keys: [0], manner: 'fresh', when: 'member' } },
    inject: { asks: { keys: [0], optional: 1 } },
    injectLazy: { asks: { keys: [0], optional: 1, when: 'called' } },

    Service: {
      decoratesClass: {
        key,
        role: 'default',
        constructs: [0],
        inputs: { keys: [1], shape: 'list' },
        lifetime: 'singleton',
        options: 2,
      },
    },
    runApp: {
      hands: [{ to: [[0]], container: 'shared', unless: [1, 'container'] }],
      validates: [1, 'validate'],
    },
    checkHealth: inert,
    onLifecycle: inert,

    testContainer: { hands: [{ to: [[0], [1]], container: 'any' }], test: true },
    // It fakes what the class asks for, so a test need not register that.
    isolate: { test: true },
    override: { registers: { key, lifetime: 'value', stores: [1] }, test: true },
    withOverrides: { hands: [{ to: [[0], [1]], container: 'any' }], test: true },

    autoRegister: {
      container: [0],
      registers: {
        key: [[2, 'as'], [1]],
        constructs: [1],
        inputs: { keys: [1], shape: 'constructor' },
        lifetime: 'singleton',
        options: 2,
      },
    },
    Inject: { namesParameter: true },
    Injectable: { isInertDecorator: true },

    // A property is a singleton or a transient, and either way asks no container for anything.
    expose: { container: [1], registers: { key: [[2]], shape: 'record', stores: [0] } },

    identifyKey: { gives: 'first' },
    instanceOwner: inert,
  },

  config: {
    setting: { makesKey: 'setting' },
    loadSettings: { container: [0], registers: { key: [[1]], shape: 'list', lifetime: 'value' } },
  },

  react: {
    useInjected: hook(1),
    useViewModel: hook(),
    Scope: scopeFor([0, 'setup']),
  },

  vue: {
    useInjected: { container: 'any', asks: { keys: [0], optional: 1, when: 'later' } },
    provideScope: { container: 'any', hands: [{ to: [[0]], container: 'scope' }], gives: 'scope' },
  },

  http: {
    requestScope: { ...scopeFor([0, 'setup']), serves: 'http' },
    bindScope: { gives: 'bound' },
    scopeOf: { gives: 'request' },
    serve: { makesServer: true },
    HttpServer: { token: 'HttpServer' },
    withRequestScope: {
      serves: 'http',
      keeps: [0],
      hands: [
        { to: [[1, 'bootstrap']], container: 'shared', unless: [1, 'container'] },
        { to: [[1, 'setup']], container: 'scope', later: true },
      ],
      validates: [1, 'bootstrapOptions', 'validate'],
    },
  },

  next: {
    defineApp: {
      serves: 'next',
      methods: { forRequest: { hands: [{ to: [[0]], container: 'request' }], gives: 'request' } },
      hands: [
        { to: [[0, 'bootstrap']], container: 'shared' },
        { to: [[0, 'request']], container: 'scope', later: true },
      ],
      validates: [0, 'validate'],
    },
  },
};

export function lookUp(table: Table | undefined, name: string): Api | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
