import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal, type Reason } from '../platform/refusal.js';

const STATUS: Record<Reason, number> = {
  unauthenticated: 401,
  unaffordable: 402,
  'not-found': 404,
  conflict: 409,
};

/** Tells clients of their own mistakes. Ours are logged, and their details kept back. */
export function answerError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const status = error instanceof Refusal ? STATUS[error.reason] : (error.statusCode ?? 500);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status >= 500) request.log.error({ err: error }, 'Request failed');
  reply.code(status).send({ message: status < 500 ? error.message : 'Something went wrong.' });
}
