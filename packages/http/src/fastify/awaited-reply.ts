import type { FastifyReply } from 'fastify';
import type { Exchange } from '../node/exchange.js';

/** For each watched reply, how many of the coming `then` calls are Fastify's own. */
const callsByFastify = new WeakMap<object, number>();

/**
 * An async handler that ends in `return reply` never settles if the client hangs up before the
 * reply is sent. While it waits there it runs nothing, so it must not keep the scope open.
 */
export function parkWhileAwaited(reply: FastifyReply, exchange: Exchange): void {
  if (callsByFastify.has(reply)) return;
  callsByFastify.set(reply, 0);

  const then = reply.then.bind(reply);
  reply.then = (fulfilled, rejected) => {
    const own = callsByFastify.get(reply) ?? 0;
    if (own > 0) {
      callsByFastify.set(reply, own - 1);
      return then(fulfilled, rejected);
    }
    const resume = exchange.park();
    then(
      () => {
        resume();
        fulfilled();
      },
      (error) => {
        resume();
        rejected?.(error);
      },
    );
  };
}

/** When a plain function returns the reply, Fastify awaits it, and no promise of the app does. */
export function noteResult(result: unknown): unknown {
  const own = callsByFastify.get(result as object);
  if (own !== undefined) callsByFastify.set(result as object, own + 1);
  return result;
}
