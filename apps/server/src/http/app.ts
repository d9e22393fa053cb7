import { inject } from '@heddle/core';
import { requestScope } from '@heddle/http/fastify';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { Logger } from '../platform/logger.js';
import { identifyUser } from './authentication.js';
import { answerError } from './errors.js';
import { bookingRoutes } from './routes/bookings.js';
import { tripRoutes } from './routes/trips.js';
import { userRoutes } from './routes/users.js';
import { addTransaction } from './transactions.js';

export function createApp(): FastifyInstance {
  const loggerInstance: FastifyBaseLogger = inject(Logger);
  return Fastify({ loggerInstance })
    .register(requestScope, { setup: identifyUser })
    .addHook('onRoute', addTransaction)
    .addHook('onClose', (app, done) => {
      app.log.info('Server closed');
      done();
    })
    .setErrorHandler(answerError)
    .register(userRoutes)
    .register(tripRoutes)
    .register(bookingRoutes);
}
