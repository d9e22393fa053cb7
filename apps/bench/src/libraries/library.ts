import { keyOf, type Service } from '../app/services.js';

/** A build of `@heddle/core`. The one in this repository has no folder. */
export interface Build {
  readonly id: string;
  readonly folder?: string;
}

/**
 * How one library is used, as pieces of source. The app is written out as source because classes
 * and factories made in a loop would share their code, which those of a real app do not.
 *
 * In the pieces, `c` is the app's container and `s` is a request's scope.
 */
export interface Library {
  /** Its name for `--libraries`. */
  readonly id: string;
  readonly label: string;
  /** Heddle's build. A peer has none. */
  readonly build?: Build;
  /** Whether this mode is one that the user has to ask for. */
  readonly isTuned?: boolean;
  /** Whether its app goes without the overrides, the decorator and the alias. */
  readonly isPlain?: boolean;
  /** Whether its classes carry `@injectable()`, and their parameters `@inject(key)`. */
  readonly hasParameterDecorators?: boolean;
  readonly imports: string;
  /** Declares `c` as an empty container. */
  readonly newContainer: string;
  /** Declares `c` as the library's global container, if it has one. */
  readonly globalContainer?: string;
  /** Exports a service's key, after its class. By default that is a string. */
  declare?(service: Service): string;
  register(service: Service): string;
  /** Exports the app's `runTest`. */
  readonly test?: string;
  get(container: string, key: string): string;
  /** Resolves a graph that has async factories in it, if the library can. */
  getAsync?(container: string, key: string): string;
  /** Declares `s`, and stores in it each variable of `stored` under its key. */
  openScope(stored: readonly [key: string, variable: string][]): string;
  /**
   * For a library with no scoped lifetime: a function that registers one endpoint's classes in a
   * scope, and returns the container to ask for them.
   */
  addScoped?(scoped: readonly Service[]): string;
  /** Closes `s`, giving a promise. */
  readonly closeScope: string;
  /** How it makes a scope current and finds it again. By default through an `AsyncLocalStorage`. */
  readonly context?: { run(callback: string): string; readonly current: string };
}

export function stringKey(service: Service): string {
  return `export const ${keyOf(service)} = '${keyOf(service)}';`;
}

/** `new Class(…)`, with each argument resolved from `container`. */
export function construct(library: Library, container: string, { name, deps }: Service): string {
  return `new ${name}(${deps.map((dep) => library.get(container, keyOf(dep))).join(', ')})`;
}

/** Whether a container builds the service once for each request, or is given it by the request. */
export function isPerRequest({ lifetime }: Service): boolean {
  return lifetime === 'scoped' || lifetime === 'stored';
}
