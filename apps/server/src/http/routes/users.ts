import type { FastifyPluginCallbackTypebox } from '@fastify/type-provider-typebox';
import { UnifiedDI } from '@heddle/core';
import { Type } from 'typebox';
import { Accounts } from '../../users/accounts.js';
import { CurrentUser } from '../../users/user.js';
import { Wallet } from '../../users/wallet.js';
import { requireUser } from '../authentication.js';
import { Name } from '../schemas.js';

export const userRoutes: FastifyPluginCallbackTypebox = (app, _options, done) => {
  app.post('/users', { schema: { body: Type.Object({ name: Name }) } }, (request, reply) => {
    reply.code(201);
    return UnifiedDI.requireResolve(Accounts).signUp(request.body.name);
  });

  app.get('/me', { onRequest: requireUser }, async () => ({
    ...UnifiedDI.requireResolve(CurrentUser),
    balance: await UnifiedDI.requireResolve(Wallet).balance(),
  }));

  done();
};
