import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';

// One listener for each socket, however many requests are pipelined on it.
const waitingOn = new WeakMap<EventEmitter, Set<() => void>>();

/**
 * Before Node 24, a response that is queued behind another on its connection hears nothing when the
 * connection drops. Code that streams to it would wait for ever, and keep its scope. So we close it,
 * as later versions of Node do.
 */
export function closeIfDropped(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;
  const isQueued = !response.socket && !response.writableFinished && !('stream' in response);
  if (!isQueued || !isEmitter(socket)) return;

  let isClosed = response.closed;
  function close(): void {
    if (response.socket) return;
    response.destroy();
    setImmediate(() => {
      if (isClosed) return;
      // A `pipeline` that starts after the event looks at this.
      Object.defineProperty(response, 'closed', { value: true, configurable: true });
      response.emit('close');
    });
  }
  const stopWatching = socket.destroyed ? void close() : onSocketClose(socket, close);
  response.once('close', () => {
    isClosed = true;
    stopWatching?.();
  });
}

/** Calls `listener` when the socket closes, unless the result is called first. */
function onSocketClose(socket: EventEmitter, listener: () => void): () => void {
  const waiting = waitingOn.get(socket) ?? watch(socket);
  waiting.add(listener);
  return () => void waiting.delete(listener);
}

function watch(socket: EventEmitter): Set<() => void> {
  const waiting = new Set<() => void>();
  waitingOn.set(socket, waiting);
  socket.once('close', () => waiting.forEach((listener) => listener()));
  return waiting;
}

/** Lambda's adapters and test helpers pass plain objects for the socket, or for the request. */
export function isEmitter(value: unknown): value is EventEmitter {
  return typeof (value as Partial<EventEmitter> | undefined)?.emit === 'function';
}

/**
 * Whether the connection is this request's alone from now on, as a WebSocket's is. The header is
 * not enough: a server that takes no upgrades ignores it, and reuses the connection.
 */
export function isUpgrade(request: IncomingMessage & { upgrade?: boolean }): boolean {
  const { upgrade, headers } = request;
  return upgrade ?? (!isEmitter(request) && headers?.upgrade !== undefined);
}
