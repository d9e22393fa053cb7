import { Container, DIError } from '@heddle/core';
import { isPrerendering, whyCached } from './caches.js';
import { connection, unitStorage } from './next-internals.js';
import { ENDED } from './scope-source.js';
import { appState } from './start.js';

/** The running request's scope, once the bootstrap and the `request` hook have finished. */
export async function filledScope(ready: () => Promise<void>): Promise<Container> {
  if (!unitStorage.getStore()) return scopeWithoutNext();
  // A prerender ends here. Of a cache, our own error says more than that of `connection` would.
  if (isPrerendering() || !whyCached()) await connection();
  const reason = whyCached();
  if (reason) throw new DIError('NO_SCOPE', `app.forRequest() needs a request. ${reason}`);

  await ready();
  const request = appState.requests!.live();
  if (!request || request.hasEnded) {
    throw new DIError('DISPOSED', `app.forRequest() came too late. ${ENDED}`);
  }
  if (request.failure) throw request.failure.error;
  // Only the hook has the scope this early. If it calls us, it must not wait for itself.
  if (Container.current !== request.scope) await request.filled;
  return request.scope;
}

/** A unit test calls a page or an action itself, inside `scope.run` or `withOverrides`. */
function scopeWithoutNext(): Container {
  if (Container.current !== Container.shared) return Container.current;
  throw new DIError(
    'NO_SCOPE',
    "app.forRequest() was called outside a request of the App Router. A singleton's factory has no request: make the service scoped. In a test, call it inside scope.run().",
  );
}
