import { UnifiedDI } from '@heddle/core';
import type { RouteOptions } from 'fastify';
import { Session } from '../database/session.js';

const READING = new Set(['GET', 'HEAD', 'OPTIONS']);

/**
 * An `onRoute` hook that runs each writing handler in a transaction, which a throw rolls back.
 *
 * Around the handler is the one safe place. Earlier, a slow upload would hold the connection. Later,
 * as in a disposer, the client would hear of success before the commit, which can still fail.
 */
export function addTransaction(route: RouteOptions): void {
  if ([route.method].flat().every((method) => READING.has(method))) return;
  const { handler } = route;

  route.handler = async function (request, reply) {
    const send = reply.send.bind(reply);
    reply.send = () => {
      throw new Error('A writing route must return its payload, so that the commit comes first.');
    };
    try {
      const session = UnifiedDI.requireResolve(Session);
      return await session.transaction(async () => await handler.call(this, request, reply));
    } finally {
      reply.send = send;
    }
  };
}
