import { Container, DIError, type Key } from '@heddle/core';
import { parentOf, type ScopeSource } from '@heddle/core/integration';
import { leaveStaticGeneration, whyCached } from './caches.js';
import { outsideRequest, unitStorage, workStorage, type WorkUnit } from './next-internals.js';
import type { Requests } from './requests.js';
import { StandIns } from './stand-ins.js';

const NOT_FILLED =
  'The request hook of defineApp is async, and has not filled the scope. First `await app.forRequest()`, in each page, layout, action or route that uses it.';

export const ENDED =
  'The request has ended, as it does when its client hangs up. To keep it open for this work, use `app.forRequest(async () => {…})` or `after()`.';

/** Tells core which request is running, and where its values may not be read. */
export function scopeSource(requests: Requests): ScopeSource {
  const standIns = new StandIns();
  const madeIn = new WeakMap<Container, WorkUnit | undefined>();
  const registeredByRequests = new WeakSet<Key<unknown>>();

  /** Why the running code has a stand-in, and not its request's scope. */
  function whyNoScope(): string | undefined {
    if (!unitStorage.getStore()) return undefined;
    const reason = whyCached();
    if (reason) return reason;
    const request = requests.live();
    if (!request) return ENDED;
    return request.isFilled ? undefined : NOT_FILLED;
  }

  function whyUnreadable(scope: Container): string | undefined {
    // A scope made by the cached code itself, such as React's <Scope> in a static page, can hold
    // only what that code had already.
    const isOwn = !requests.of(scope) && madeIn.get(scope) === unitStorage.getStore();
    return isOwn ? undefined : whyCached();
  }

  /** For a key that the bootstrap does not know. Until the hook has finished, nobody can tell. */
  function mayComeFromRequest(key: Key<unknown>): boolean {
    if (registeredByRequests.has(key)) return true;
    return requests.hook !== undefined && !requests.behindCache()?.isFilled;
  }

  return {
    current() {
      if (!unitStorage.getStore()) return undefined;
      if (whyCached()) return standIns.for(requests.behindCache());
      const request = requests.live();
      if (request?.failure) throw request.failure.error;
      return request?.isFilled ? request.scope : standIns.for(request);
    },

    created(scope) {
      madeIn.set(scope, unitStorage.getStore());
    },

    registering(container, key) {
      if (standIns.isReadOnly(container)) {
        const reason = whyNoScope() ?? 'This container was taken where there was none.';
        throw new DIError(
          'NO_SCOPE',
          `There is no request's scope to register ${key.name} in. ${reason} If all users are to share it, use Container.shared.`,
        );
      }
      const request = requests.of(container);
      if (!request) return;
      // Such a write would happen only when the cache misses.
      const reason = whyCached();
      if (reason) throw new DIError('NO_SCOPE', `${key.name} belongs to a scope. ${reason}`);
      registeredByRequests.add(key);
      standIns.noteRegistration(request, key);
    },

    refusal: (scope) => (scope ? whyUnreadable(scope) : whyNoScope()),

    refusalOfAbsence(key, isScoped, asker) {
      // No request adds to a container of the user's own, such as that of the client components.
      if (asker.root !== Container.shared || (!isScoped && asker === Container.shared)) return;
      const scopes = lineage(asker).filter((container) => madeIn.has(container));
      const reason = scopes.length > 0 ? scopes.map(whyUnreadable).find(Boolean) : whyNoScope();
      if (!reason || (!isScoped && !mayComeFromRequest(key))) return;
      leaveStaticGeneration();
      return isScoped
        ? reason
        : `${reason} If the request hook never registers it, read it with Container.shared.resolve.`;
    },

    outside: outsideRequest,

    inside(scope, work) {
      const request = lineage(scope)
        .map((container) => requests.of(container))
        .find(Boolean);
      const isElsewhere = request && request.context !== workStorage.getStore()?.afterContext;
      // A cache stays a cache, since the result may be returned into it.
      return isElsewhere && !whyCached() ? request.resume(work) : work();
    },
  };
}

function lineage(container: Container | undefined): Container[] {
  return container ? [container, ...lineage(parentOf(container))] : [];
}
