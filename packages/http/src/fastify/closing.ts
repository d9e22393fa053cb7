import type { ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { Container } from '@heddle/core';
import { isDisposed, parentOf } from '@heddle/core/integration';
import type { FastifyInstance } from 'fastify';
import { beforeStop } from '../scope/before-stop.js';
import { withinGrace } from '../scope/grace.js';
import { RequestScope } from '../scope/request-scope.js';
import { Roster } from '../scope/roster.js';
import { Connections } from '../server/connections.js';

/** Makes `app.close()` safe for the requests in flight. Returns the function to call for each. */
export function watchClosing(
  app: FastifyInstance,
  graceMs: number,
): (scope: RequestScope, response: ServerResponse) => void {
  const open = new Roster<{ scope: RequestScope; response: ServerResponse }>();

  // Fastify ends only the connections that are idle now, and waits for the others to time out.
  app.addHook('preClose', (done) => {
    const connections = new Connections();
    for (const { response } of open.items()) {
      const { socket, httpVersionMajor } = response.req;
      const isSending = httpVersionMajor === 1 && !response.writableFinished;
      if (isSending && socket instanceof Socket) connections.use(socket, response);
    }
    void connections.endWhenIdle();
    done();
  });

  // Fastify waits only for connections, but a request may outlive its own.
  app.addHook('onClose', async () => {
    await withinGrace(Promise.all(open.items().map(({ scope }) => disposalOf(scope))), graceMs);
    const caller = RequestScope.owning(Container.current);
    for (const { scope } of open.items()) if (scope !== caller) leaveToContainer(scope);
  });

  return (scope, response) => scope.afterDisposal(open.add({ scope, response }));
}

/** `close` has no deadline to fail by. The container's `dispose` has, so it waits for the rest. */
function leaveToContainer(scope: RequestScope): void {
  if (isDisposed(scope.container)) return;
  const parent = parentOf(scope.container)!;
  if (parent.signal.aborted) return;
  const disposal = disposalOf(scope);
  scope.afterDisposal(beforeStop(parent, 'a request that is still running', () => disposal));
}

function disposalOf(scope: RequestScope): Promise<void> {
  return new Promise((resolve) => scope.afterDisposal(resolve));
}
