import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

// One listener for each socket, however many requests are pipelined on it.
const waitingOn = new WeakMap<Socket, Set<() => void>>();

/** Calls `listener` once, when the response has been sent or no longer can be. */
export function onResponseEnd(
  { socket }: IncomingMessage,
  response: ServerResponse,
  listener: () => void,
): void {
  if (response.writableFinished || response.destroyed || socket.destroyed) return listener();

  // A response queued behind another hears nothing when the connection drops, so watch that too.
  const waiting = waitingOn.get(socket) ?? watch(socket);
  const end = (): void => {
    if (waiting.delete(end)) listener();
  };
  waiting.add(end);
  response.on('finish', end).on('close', end);
}

function watch(socket: Socket): Set<() => void> {
  const waiting = new Set<() => void>();
  waitingOn.set(socket, waiting);
  socket.once('close', () => waiting.forEach((end) => end()));
  return waiting;
}
