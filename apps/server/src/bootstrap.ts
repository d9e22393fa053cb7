import { Container } from '@heddle/core';
import { bookingsModule } from './bookings/module.js';
import { Settings } from './platform/settings.js';
import { tripsModule } from './trips/module.js';
import { usersModule } from './users/module.js';

/** Connects the database and checks the wiring. If either fails, nothing is left open. */
export async function bootstrap(settings: Settings): Promise<void> {
  await Container.bootstrap(
    (container) => {
      container.registerInstance(Settings, settings);
      container.addModule(usersModule);
      container.addModule(tripsModule);
      container.addModule(bookingsModule);
    },
    { validate: true, timeoutMs: 120_000 },
  );
}
