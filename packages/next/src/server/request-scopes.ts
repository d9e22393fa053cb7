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
  /** What the hook threw. Every later use throws it again, so that none sees a half-filled scope. */
  failure?: { readonly error: unknown };
}

/** Gives each live request a scope, at its first use of Heddle. */
export function requestScopes(hook: RequestHook | undefined): ScopeSource {
  const opened = new WeakMap<AfterContext, Opened>();
  const madeIn = new WeakMap<Container, WorkUnit | undefined>();

  function open(context: AfterContext, headers: Headers): Opened | undefined {
    const life = lifeOf(context);
    if (life.isOver) return undefined;
    const entry: Opened = { scope: Container.shared.createScope() };
    opened.set(context, entry);
    const disposal = outsideRequest(() => life.over.then(() => dispose(entry.scope)));
    context.waitUntil?.(disposal);
    try {
      checkSynchronous(entry.scope.run(() => hook?.(entry.scope, headers)));
    } catch (error) {
      entry.failure = { error };
    }
    return entry;
  }

  return {
    current() {
      const unit = unitStorage.getStore();
      const work = workStorage.getStore();
      if (!unit || !work || whyCached() !== undefined) return undefined;
      const context = work.afterContext;
      if (!isAfterContext(context) || typeof unit.headers?.get !== 'function') {
        throw new Error(unexpectedNext('a request has no afterContext or no headers'));
      }
      const entry = opened.get(context) ?? open(context, unit.headers);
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
