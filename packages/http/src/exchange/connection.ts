import type { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';

// One listener for each socket, however many requests are pipelined on it.
const waitingOn = new WeakMap<EventEmitter, Set<() => void>>();

/** Calls `listener` when the socket closes, unless the result is called first. */
export function onSocketClose(socket: EventEmitter, listener: () => void): () => void {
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
