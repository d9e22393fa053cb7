import { UnifiedDI, type Container } from '@heddle/core';
import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import { Refusal } from '../platform/refusal.js';
import { Accounts } from '../users/accounts.js';
import { CurrentUser } from '../users/user.js';

/** Puts the holder of the request's bearer token in its scope. */
export async function identifyUser(scope: Container, request: FastifyRequest): Promise<void> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  const user = token && (await scope.requireResolve(Accounts).findByToken(token));
  if (user) scope.registerInstance(CurrentUser, user);
}

export const requireUser: onRequestHookHandler = (_request, _reply, done) => {
  if (UnifiedDI.resolve(CurrentUser)) return done();
  done(new Refusal('unauthenticated', 'Sign up at POST /users, and send its bearer token.'));
};
