import { Container, DIError } from '@heddle/core';
import type { ScopeSource } from '@heddle/core/integration';
import { unexpectedNext } from '../versions.js';
import { whyCached } from './caches.js';
import {
  type AfterContext,
  isAfterContext,
  outsideRequest,
  unitStorage,
  workStorage,
  type WorkUnit,
} from './next-internals.js';
import { lifeOf } from './request-life.js';

export type RequestHook = (scope: Container, headers: Headers) => unknown;

interface Opened {
  readonly scope: Container;
  /** Where the scope was first used. */
  readonly unit: WorkUnit;
  readonly disposal: Promise<void>;
  /** What the hook threw. Every later use throws it again, so that none sees a half-filled scope. */
  failure?: { readonly error: unknown };
}

/** How long the scope of a validation render lasts. Next gives no sign of when such a render ends. */
const VALIDATION_MS = 30_000;

/** Gives each live request a scope, at its first use of Heddle. */
export function requestScopes(hook: RequestHook | undefined): ScopeSource {
  const opened = new WeakMap<AfterContext | WorkUnit, Opened>();
  const madeIn = new WeakMap<Container, WorkUnit | undefined>();

  function open(owner: AfterContext | WorkUnit, unit: WorkUnit, end: Promise<void>): Opened {
    const scope = Container.shared.createScope();
    const disposal = outsideRequest(() => end.then(() => dispose(scope)));
    // The hook may itself ask for the current container, so the scope is on record first.
    const entry: Opened = { scope, unit, disposal };
    opened.set(owner, entry);
    try {
      checkSynchronous(scope.run(() => hook?.(scope, unit.headers!)));
    } catch (error) {
      entry.failure = { error };
    }
    return entry;
  }

  function entryFor(context: AfterContext, unit: WorkUnit): Opened | undefined {
    const life = lifeOf(context);
    let entry = opened.get(context);
    if (life.isOver && isValidating(unit) && unit !== entry?.unit) {
      return opened.get(unit) ?? open(unit, unit, pause(VALIDATION_MS));
    }
    if (!entry && !life.isOver) {
      entry = open(context, unit, life.over);
      context.waitUntil?.(entry.disposal);
    }
    return entry;
  }

  return {
    current() {
      const unit = unitStorage.getStore();
      const work = workStorage.getStore();
      if (!unit || !work || whyCached() !== undefined) return undefined;
      if (!isAfterContext(work.afterContext) || typeof unit.headers?.get !== 'function') {
        throw new Error(unexpectedNext('a request has no afterContext or no headers'));
      }
      const entry = entryFor(work.afterContext, unit);
      if (entry?.failure) throw entry.failure.error;
      return entry?.scope;
    },

    created(scope) {
      madeIn.set(scope, unitStorage.getStore());
    },

    refusal(scope) {
      // A scope made by the cached code itself, such as React's <Scope> in a static page, can hold
      // only what that code had already.
      return scope && madeIn.get(scope) === unitStorage.getStore() ? undefined : whyCached();
    },
  };
}

/** Under `cacheComponents`, `next dev` renders a page once more after its response, to check it. */
function isValidating(unit: WorkUnit): boolean {
  return process.env.NODE_ENV === 'development' && !!unit.stagedRendering;
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

async function dispose(scope: Container): Promise<void> {
  try {
    await scope.dispose();
  } catch (error) {
    console.error("Heddle: disposing a request's scope failed.", error);
  }
}

function checkSynchronous(result: unknown): void {
  if (!(result instanceof Promise)) return;
  // The error below is the one to report.
  result.catch(() => {});
  throw new DIError(
    'INVALID_ARGUMENT',
    "The request hook of defineApp returned a promise, but nothing can wait for it: it runs at the request's first resolve. For a value that takes time, call scope.registerLazyAsync in it.",
  );
}
