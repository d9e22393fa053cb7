import type { Container } from '@heddle/core';
import { unexpectedNext } from '../versions.js';
import { whyCached } from './caches.js';
import {
  type AfterContext,
  isAfterContext,
  unitStorage,
  workStorage,
  type WorkUnit,
} from './next-internals.js';
import { lifeOf } from './request-life.js';
import { type RequestHook, RequestScope } from './request-scope.js';

/** How long the scope of a validation render lasts. Next gives no sign of when such a render ends. */
const VALIDATION_MS = 30_000;

/** Gives each live request a scope, at its first use of Heddle. */
export class Requests {
  private readonly byOwner = new WeakMap<AfterContext | WorkUnit, RequestScope>();
  private readonly byScope = new WeakMap<Container, RequestScope>();

  constructor(readonly hook: RequestHook | undefined) {}

  /** The request whose scope this is. */
  of(scope: Container): RequestScope | undefined {
    return this.byScope.get(scope);
  }

  /** The running request. There is none in a cache, or if it ended before it first used Heddle. */
  live(): RequestScope | undefined {
    const unit = unitStorage.getStore();
    if (!unit || whyCached() !== undefined) return undefined;
    const context = workStorage.getStore()?.afterContext;
    if (!isAfterContext(context) || typeof unit.headers?.get !== 'function') {
      throw new Error(unexpectedNext('a request has no afterContext or no headers'));
    }
    const { isOver } = lifeOf(context);
    const request = this.byOwner.get(unit) ?? this.byOwner.get(context);
    // The earlier render's scope is disposed, or its hook waits for `cookies()` of a render that
    // Next has given up.
    if (mayBeRepeatedRender(unit) && unit !== request?.unit) {
      if (isOver || (request && !request.isFilled)) return this.open(unit, context, unit);
    }
    return request ?? (isOver ? undefined : this.open(context, context, unit));
  }

  /**
   * In a cache: the request that called the cached function. Its hook runs now if it has not yet,
   * as nothing else can tell which keys the request overrides.
   */
  behindCache(): RequestScope | undefined {
    const context = workStorage.getStore()?.afterContext;
    if (!isAfterContext(context)) return undefined;
    const { unit } = lifeOf(context);
    return this.byOwner.get(context) ?? (unit && unitStorage.run(unit, () => this.live()));
  }

  private open(
    owner: AfterContext | WorkUnit,
    context: AfterContext,
    unit: WorkUnit,
  ): RequestScope {
    const life = lifeOf(context);
    const request = new RequestScope(context, unit, life.isOver ? pause(VALIDATION_MS) : life.over);
    this.byOwner.set(owner, request);
    this.byScope.set(request.scope, request);
    if (!life.isOver) context.waitUntil?.(request.disposal);
    request.fill(this.hook);
    life.waitFor(request.filled);
    return request;
  }
}

/**
 * Under `cacheComponents`, `next dev` may start a render again once it has filled the caches, and
 * render the page once more after its response, to check it.
 */
function mayBeRepeatedRender(unit: WorkUnit): boolean {
  return process.env.NODE_ENV === 'development' && !!unit.stagedRendering;
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
