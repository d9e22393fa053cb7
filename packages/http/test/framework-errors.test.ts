import { token, UnifiedDI } from '@heddle/core';
import { HTTPException } from 'hono/http-exception';
import { expect, it } from 'vitest';
import { withRequestScope } from '../src/fetch/index.js';
import { createWorld, narrow } from './support/world.js';

const error = (properties: object) => Object.assign(new Error('No'), properties);

/** What a request rejects with, when a factory two steps down throws. */
function outcomeOf(thrown: unknown) {
  const { container, options } = createWorld();
  const [Account, Cart] = [token<string>('Account'), token<string>('Cart')];
  const fail = () => {
    throw thrown;
  };
  container.registerLazy(Account, fail, { lifetime: 'scoped' });
  container.registerLazy(Cart, (r) => r.requireResolve(Account), { lifetime: 'scoped' });
  const handler = () => narrow('child').run(() => new Response(UnifiedDI.requireResolve(Cart)));
  return withRequestScope(handler, options)(new Request('http://localhost/'));
}

it.each([
  ['a status', error({ status: 401 })],
  ['a statusCode', error({ statusCode: 503 })],
  ['a status as text', error({ statusCode: '404' })],
  ['Boom’s output', error({ output: { statusCode: 403 } })],
  ['Hono’s exception', new HTTPException(401)],
  ['a Response', new Response('Signed out')],
  ['SvelteKit’s redirect', { status: 303, location: '/in' }],
  ['Next’s redirect', error({ digest: 'NEXT_REDIRECT;replace;/in;307;' })],
  ['React Router’s data', { type: 'DataWithResponseInit', data: 1, init: null }],
  ['a GraphQL error', error({ name: 'GraphQLError' })],
])('lets a factory throw %s to the framework', async (_, thrown) => {
  await expect(outcomeOf(thrown)).rejects.toBe(thrown);
});

it.each([
  ['a plain error', error({})],
  ['a process’s exit status', error({ status: 1 })],
  ['a status in words', error({ status: 'failed' })],
  ['a string', 'No'],
  ['null', null],
])('still wraps %s', async (_, thrown) => {
  await expect(outcomeOf(thrown)).rejects.toMatchObject({ code: 'FACTORY_FAILED', cause: thrown });
});
