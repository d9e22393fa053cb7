// All that this package knows of Next's internals. No public API can tell, without `await`, which
// request is running and whether its result is being cached.
import * as afterModule from 'next/dist/server/after/after-context.js';
import * as workModule from 'next/dist/server/app-render/work-async-storage.external.js';
import * as unitModule from 'next/dist/server/app-render/work-unit-async-storage.external.js';
// `next/server` has it too, but no spelling of that name suits both Node and Next's edge bundles.
import * as connectionModule from 'next/dist/server/request/connection.js';
import { unexpectedNext } from '../versions.js';

/** What stands behind `after()`. Each request has one. */
export interface AfterContext {
  after(task: unknown, ...rest: unknown[]): void;
  /** Calls back when the response has ended or the client has gone. */
  onClose(listener: () => void): void;
  /** Keeps the server, or a serverless function, alive for a promise. Some hosts have none. */
  waitUntil: ((work: Promise<unknown>) => void) | undefined;
  readonly isRequestClosed?: boolean;
}

/** One request, or one prerender of a route. */
export interface Work {
  readonly afterContext: AfterContext;
  readonly forceStatic?: boolean;
  readonly dynamicShouldError?: boolean;
}

/** The innermost part of a `Work`. A cached function has its own, which hides the request's. */
export interface WorkUnit {
  readonly type: string;
  readonly headers?: Headers;
  /** Present when `cacheComponents` renders a request in stages. */
  readonly stagedRendering?: unknown;
  /** Under `cacheComponents`: makes a prerender wait for a promise. */
  readonly cacheSignal?: { trackRead?(work: Promise<unknown>): unknown } | null;
}

interface Storage<T> {
  getStore(): T | undefined;
  run<R>(store: T | undefined, fn: (...args: never[]) => R, ...args: unknown[]): R;
}

export const workStorage = workModule.workAsyncStorage as unknown as Storage<Work>;
export const unitStorage = unitModule.workUnitAsyncStorage as unknown as Storage<WorkUnit>;

export const { connection } = connectionModule;

let isChecked = false;

/** Throws unless the internals look as they are described above. */
export function checkInternals(): void {
  if (isChecked) return;
  const storages = { workAsyncStorage: workStorage, workUnitAsyncStorage: unitStorage };
  for (const [name, storage] of Object.entries(storages)) {
    if (typeof storage?.getStore !== 'function' || typeof storage.run !== 'function') {
      throw new Error(unexpectedNext(`its ${name} is not an AsyncLocalStorage`));
    }
  }
  if (!isAfterContext(sampleAfterContext())) {
    throw new Error(unexpectedNext('its AfterContext lacks after, onClose or waitUntil'));
  }
  if (hasServer() && !obeysOurStores()) {
    throw new Error(unexpectedNext('it marks requests and static routes in another way'));
  }
  isChecked = true;
}

/** With no Next server in the process, as in a unit test, `run` is a stand-in that throws. */
export function hasServer(): boolean {
  try {
    return workStorage.run(undefined, () => true);
  } catch {
    return false;
  }
}

/**
 * A flag that Next has renamed would look to us like one that is not set. So we write stores by
 * the names that we read, and see whether Next's own `connection()` understands them.
 */
function obeysOurStores(): boolean {
  const allows = (work: Partial<Work>, type: string): boolean => {
    try {
      void workStorage.run(work as Work, () => unitStorage.run(sampleUnit(type), connection));
      return true;
    } catch {
      return false;
    }
  };
  return (
    allows({}, 'request') &&
    !allows({}, 'unstable-cache') &&
    allows({ forceStatic: true }, 'unstable-cache') &&
    !allows({ dynamicShouldError: true }, 'request')
  );
}

function sampleUnit(type: string): WorkUnit {
  return { type, phase: 'render' } as WorkUnit;
}

function sampleAfterContext(): unknown {
  const nothing = (): void => {};
  try {
    return new afterModule.AfterContext({
      waitUntil: nothing,
      onClose: nothing,
      onTaskError: nothing,
    });
  } catch {
    return undefined;
  }
}

export function isAfterContext(value: unknown): value is AfterContext {
  const context = value as Partial<AfterContext> | undefined;
  return (
    typeof context?.after === 'function' &&
    typeof context.onClose === 'function' &&
    'waitUntil' in context
  );
}

/** Runs `fn`, and all that it schedules, as though no request or prerender had caused it. */
export function outsideRequest<T>(fn: () => T): T {
  if (!workStorage.getStore() && !unitStorage.getStore()) return fn();
  return workStorage.run(undefined, () => unitStorage.run(undefined, fn));
}

const SIGNAL =
  /^(?:NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)/;

/**
 * Whether Next threw this to steer the response, as `redirect()` and `notFound()` do. The public
 * `unstable_rethrow` could tell, but a package cannot import it by a name that both Node and
 * Turbopack's route handlers accept.
 */
export function isNextSignal(error: unknown): boolean {
  const digest = (error as { digest?: unknown } | undefined)?.digest;
  return typeof digest === 'string' && SIGNAL.test(digest);
}
