import type { Container } from '@heddle/core';

/** The options of every adapter. `Req` is the framework's request. */
export interface RequestScopeOptions<Req> {
  /** The parent of each scope, or a function that picks one. By default the current root. */
  container?: Container | ((request: Req) => Container);
  /** Puts this request's values in its scope. If it throws, the request fails with that error. */
  setup?: (scope: Container, request: Req) => unknown;
  /** Receives a failure to dispose a scope. By default it is logged. */
  onDisposeError?: (error: unknown, request: Req) => unknown;
  /**
   * After a client hangs up, how long to keep the scope for a callback or a stream's producer that
   * may still be running. 5,000 by default. A handler's promise is waited for however long it takes.
   */
  graceMs?: number;
}

const DEFAULT_GRACE_MS = 5_000;
// A timer set for longer than this fires at once.
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function graceOf(options: Pick<RequestScopeOptions<unknown>, 'graceMs'>): number {
  return options.graceMs ?? DEFAULT_GRACE_MS;
}

/** Rejects a mistake while the app starts, rather than on each request. */
export function checkOptions<Req>(options: RequestScopeOptions<Req>): void {
  if (typeof options !== 'object' || options === null || isContainer(options)) {
    throw new TypeError('A request scope takes options, such as { container, setup }.');
  }
  const { container, graceMs } = options;
  if (container !== undefined && typeof container !== 'function' && !isContainer(container)) {
    throw new TypeError(
      'The option "container" must be a Container, or a function that gives one.',
    );
  }
  for (const name of ['setup', 'onDisposeError'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function') {
      throw new TypeError(`The option "${name}" must be a function.`);
    }
  }
  if (
    graceMs !== undefined &&
    !(typeof graceMs === 'number' && graceMs >= 0 && graceMs <= LONGEST_TIMER_MS)
  ) {
    throw new TypeError(`The option "graceMs" must be a number from 0 to ${LONGEST_TIMER_MS}.`);
  }
}

/** By shape, since the app may hold another copy of core. */
export function isContainer(value: unknown): value is Container {
  return typeof (value as Partial<Container> | undefined)?.createScope === 'function';
}
