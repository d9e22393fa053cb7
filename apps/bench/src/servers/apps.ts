import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Container } from '@heddle/core';
import type { Express } from 'express';
import type { FastifyInstance } from 'fastify';

/** How many sessions have been closed, to check that each request had one. */
export const counts = { closed: 0 };

/** The scoped, disposable service: it is built for the request's user. */
class Session {
  constructor(readonly user: string) {}

  close(): void {
    counts.closed++;
  }
}

const userOf = ({ headers }: IncomingMessage): string => headers['x-user'] as string;

/** What an app without a container does in its handler. */
function byHand(user: string): { user: string } {
  const session = new Session(user);
  session.close();
  return { user: session.user };
}

/** Each server loads only its own libraries, since an `AsyncLocalStorage` slows the whole process. */
async function wireHeddle(): Promise<{
  setup: (scope: Container, request: { headers: IncomingMessage['headers'] }) => unknown;
  answer: () => { user: string };
}> {
  const { Container, token, UnifiedDI } = await import('@heddle/core');
  const User = token<string>('User');
  Container.shared.declareScoped(User);
  Container.shared.registerClass(Session, [User], {
    lifetime: 'scoped',
    dispose: (session) => session.close(),
  });
  return {
    setup: (scope, { headers }) => scope.registerInstance(User, headers['x-user'] as string),
    answer: () => ({ user: UnifiedDI.requireResolve(Session).user }),
  };
}

async function onFastify(configure: (app: FastifyInstance) => unknown): Promise<Server> {
  const app = (await import('fastify')).default();
  await configure(app);
  await app.ready();
  return app.server;
}

async function onExpress(configure: (app: Express) => unknown): Promise<Server> {
  const app = (await import('express')).default();
  await configure(app);
  return createServer(app);
}

/* eslint-disable @typescript-eslint/require-await -- handlers are async, as in most apps */
export const apps = {
  fastify: () =>
    onFastify((app) => void app.get('/', async (request) => byHand(userOf(request.raw)))),

  'fastify-awilix': () =>
    onFastify(async (app) => {
      const { diContainer, fastifyAwilixPlugin } = await import('@fastify/awilix');
      const { asFunction, asValue } = await import('awilix');
      const session = asFunction(({ user }: { user: string }) => new Session(user));
      diContainer.register({ session: session.scoped().disposer((each) => each.close()) });
      await app.register(fastifyAwilixPlugin);
      app.addHook('onRequest', (request, _reply, done) => {
        request.diScope.register({ user: asValue(userOf(request.raw)) });
        done();
      });
      app.get('/', async ({ diScope }) => ({ user: diScope.resolve<Session>('session').user }));
    }),

  'fastify-heddle': () =>
    onFastify(async (app) => {
      const { setup, answer } = await wireHeddle();
      await app.register((await import('@heddle/http/fastify')).requestScope, { setup });
      app.get('/', async () => answer());
    }),

  express: () =>
    onExpress((app) => app.get('/', async (request, out) => out.json(byHand(userOf(request))))),

  'express-heddle': () =>
    onExpress(async (app) => {
      const { setup, answer } = await wireHeddle();
      app.use((await import('@heddle/http/express')).requestScope({ setup }));
      app.get('/', async (_request, response) => response.json(answer()));
    }),
} satisfies Record<string, () => Promise<Server>>;
/* eslint-enable @typescript-eslint/require-await */

export type AppName = keyof typeof apps;
