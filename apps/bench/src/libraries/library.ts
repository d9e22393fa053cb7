import type { Wiring } from '../app/scenarios.js';
import { keyOf, type Service } from '../app/services.js';

/**
 * How one library is used, as pieces of source. The app is written out as source because classes
 * and factories made in a loop would share their code, which those of a real app do not.
 *
 * In the pieces, `c` is the app's container and `s` is a request's scope.
 */
export interface Library {
  readonly id: string;
  readonly label: string;
  readonly role: 'limit' | 'heddle' | 'peer';
  /** Whether this mode is one that the user has to ask for. */
  readonly isTuned?: boolean;
  /** Whether its classes carry `@injectable()`, and their parameters `@inject(key)`. */
  readonly hasParameterDecorators?: boolean;
  readonly imports: string;
  /** Declares `c` as an empty container. */
  readonly newContainer: string;
  /** Declares `c` as the library's global container, if it has one. */
  readonly globalContainer?: string;
  /** Declares what the other pieces need of a service, after its class. By default a string key. */
  declare?(service: Service, wiring: Wiring): string;
  register(service: Service, wiring: Wiring): string;
  /** Tells `c` that each scope will store a user, if it has to know. */
  readonly declareUser?: string;
  get(container: string, key: string, lifetime: Service['lifetime']): string;
  /** Declares `s`, able to build `scoped`, and stores the expression `user` in it if that is given. */
  openScope(scoped: readonly Service[], user?: string): string;
  /** Closes `s`, giving a promise. */
  closeScope(scoped: readonly Service[]): string;
  /** How it makes `s` current and finds it again. By default through an `AsyncLocalStorage`. */
  readonly context?: { run(callback: string): string; readonly current: string };
}

export function stringKey(service: Service): string {
  return `const ${keyOf(service)} = '${keyOf(service)}';`;
}

/** `new Class(…)`, with each argument resolved from `container`. */
export function construct(library: Library, container: string, { name, deps }: Service): string {
  return `new ${name}(${deps.map((dep) => library.get(container, keyOf(dep), dep.lifetime)).join(', ')})`;
}
