import { EXPLAINS } from '../errors/explains.js';
import { host } from '../support/host.js';
import { processWide } from '../support/process-wide.js';
import { getOrCreate } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import type {
  Activity,
  BuildFrame,
  Claim,
  ContainerState,
  Context,
  RunningBuild,
} from './records.js';

/** The number of the layout of `Runtime` and the records. Raise it when a release changes them. */
const LAYOUT = 4;

/** The part of `AsyncLocalStorage` that we use. */
export interface ContextStorage {
  getStore(): Context | undefined;
  run<T>(context: Context, fn: () => T): T;
  disable?(): void;
}

/** Hears of every build in the process. */
export interface BuildListener {
  started?(frame: BuildFrame): void;
  /** Called with the new value before its `init` or `start`, if it has one. */
  constructed?(value: unknown, build: RunningBuild): void;
  /** Called with the new value before anything keeps it. If it throws, the build fails. */
  created?(value: unknown, build: RunningBuild): void;
}

/** A framework's word on the request that is being handled. See `setScopeSource`. */
export interface ScopeSourceState {
  current(): ContainerState | undefined;
  refusal(scope: ContainerState | undefined): string | undefined;
  created(scope: ContainerState): void;
  outside<T>(build: () => T): T;
  inside<T>(scope: ContainerState, work: () => T): T;
  registering(container: ContainerState, key: AnyKey): void;
  refusalOfAbsence(key: AnyKey, isScoped: boolean, asker: ContainerState): string | undefined;
}

/** The state of the whole process (or worker), which all copies of the package share. */
export class Runtime implements Activity {
  running: RunningBuild | undefined;
  suspendedBuilds = 0;
  /**
   * To be called when the outermost build on the call stack ends. It gives the failures that it
   * met.
   */
  afterOutermost: (() => unknown[]) | undefined;
  buildListeners: readonly BuildListener[] = [];
  /** Counts events, so that any two can be put in order. */
  clock = 0;
  /** The claim on each object that is disposable or borrowed. */
  readonly claims = new WeakMap<object, Claim>();

  /** The state of `Container.shared`, once that has been used. */
  sharedRoot: ContainerState | undefined;
  /** Present while contexts are needed. */
  storage: ContextStorage | undefined;
  /** The platform's `AsyncLocalStorage`, once loaded. It is `storage` whenever there is one. */
  asyncStorage: ContextStorage | undefined;
  /** Whether `storage` is needed for good, as a container other than `shared` has been current. */
  keepsStorage = false;
  /** How many tasks need `storage`. While there is none, no context has a task that matters. */
  liveTasks = 0;
  scopeSource: ScopeSourceState | undefined;

  /** While this is above zero, a member may give something else than its home has for its key. */
  memberRedirects = 0;
  /** While the synchronous part of a setup runs: the values that it has registered. */
  registeredValues: unknown[] | undefined;
  /** The members' side of objects that take no property. */
  detachedHolders: WeakMap<object, unknown> | undefined;
  /** An index into `LOG_LEVELS`. */
  logLevel = 1;
  logger: ((message: string, details: never) => void) | undefined;
  /** See `featureState`. */
  readonly features = new Map<string, WeakMap<object, unknown>>();
}

let joined: Runtime | undefined;

export function runtime(): Runtime {
  return joined ?? joinRuntime();
}

function joinRuntime(): Runtime {
  return (joined = processWide(`${LAYOUT}.runtime`, () => {
    watchForOtherLayouts();
    return new Runtime();
  }));
}

/**
 * Warns if a release with another layout is in use, now or later: the two would each have a
 * registry.
 */
function watchForOtherLayouts(): void {
  const warn = (): void =>
    host.console.error(
      '[heddle] Two incompatible versions of @heddle/core are loaded, each with its own Container.shared.' +
        (EXPLAINS
          ? ' What one registers, the other does not see. Find them with "npm ls @heddle/core", and keep one.'
          : ''),
    );
  const isRuntime = (symbol: symbol): boolean => /heddle\.\d+\.runtime/.test(symbol.toString());
  if (Object.getOwnPropertySymbols(globalThis).some(isRuntime)) return warn();

  // Later layouts find ours as we looked for theirs. The first one looks for nobody, so we catch it
  // arriving.
  const first = Symbol.for('heddle.1.runtime');
  Object.defineProperty(globalThis, first, {
    configurable: true,
    set(value: unknown) {
      Object.defineProperty(globalThis, first, { value, writable: true });
      warn();
    },
  });
}

/**
 * Where a feature keeps its own data about containers, trees or registrations, so that the records
 * need no field for it. Every copy of the package gets the same map for the same name.
 */
export function featureState<Owner extends object, State>(name: string): WeakMap<Owner, State> {
  return getOrCreate(runtime().features, name, () => new WeakMap()) as WeakMap<Owner, State>;
}

/** Gives the function that removes the listener again. */
export function addBuildListener(listener: BuildListener): () => void {
  const state = runtime();
  state.buildListeners = [...state.buildListeners, listener];
  return () => {
    state.buildListeners = state.buildListeners.filter((other) => other !== listener);
  };
}

export function announceStart(frame: BuildFrame): void {
  for (const listener of runtime().buildListeners) listener.started?.(frame);
}

export function announceCreation(value: unknown, build: RunningBuild): void {
  for (const listener of runtime().buildListeners) listener.created?.(value, build);
}

export function announceConstruction(value: unknown, build: RunningBuild): void {
  for (const listener of runtime().buildListeners) listener.constructed?.(value, build);
}
