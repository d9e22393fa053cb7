import type { FastifyReply } from 'fastify';
import { exchangeOf } from '../exchange/exchanges.js';

/**
 * An async handler that ends in `return reply` never settles if the client hangs up before the
 * reply is sent. While it waits there it runs nothing, so it must not keep the scope open.
 */
export function parkWhileAwaited(reply: FastifyReply): void {
  reply.then = then;
}

function then(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  const inherited = Object.getPrototypeOf(this) as FastifyReply;
  const exchange = exchangeOf(this.request.raw);
  if (!exchange || this.sent || !isAwaiting(fulfilled)) {
    return inherited.then.call(this, fulfilled, rejected);
  }
  const resume = exchange.park();
  inherited.then.call(
    this,
    () => {
      resume();
      fulfilled();
    },
    (error) => {
      resume();
      rejected?.(error);
    },
  );
}

/**
 * `await` and `return` pass the engine's own nameless functions to `then`. Any other caller, such as
 * Fastify or a handler that only watches the reply, is not blocked.
 */
function isAwaiting(callback: unknown): boolean {
  return (
    typeof callback === 'function' &&
    callback.name === '' &&
    /\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(callback))
  );
}
