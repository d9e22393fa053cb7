import type { Container } from '@heddle/core';
import { serve } from '@heddle/http/fastify';
import { BookingService } from './bookings/booking-service.js';
import { ConfirmationWorker } from './bookings/confirmation-worker.js';
import { Database } from './database/database.js';
import { createApp } from './http/app.js';
import { Logger } from './platform/logger.js';
import { Mailer } from './platform/mailer.js';
import type { Settings } from './platform/settings.js';
import { ViewCounter } from './trips/view-counter.js';
import { Accounts } from './users/accounts.js';
import { CurrentUser } from './users/user.js';

/** The `@Service` classes that routes use. Validation starts from these, and finds the others. */
export const entryPoints = [Accounts, BookingService, ViewCounter];

/** Registers what a `@Service` cannot say for itself. */
export function setup(container: Container, { host, port, dataDir }: Settings): void {
  container.declareScoped(CurrentUser);
  // The bootstrap waits for this, so afterwards the database resolves synchronously.
  void container.registerAsync(
    Database,
    (r) => Database.connect(dataDir, r.requireResolve(Logger)),
    {
      check: (database) => database.query('select 1'),
    },
  );
  container.registerClass(ConfirmationWorker, [Database, Mailer, Logger], {
    start: (worker) => worker.start(),
    stop: (worker, { signal }) => worker.stop(signal),
  });
  container.addModule(serve(createApp, { host, port, probes: true }));
}
