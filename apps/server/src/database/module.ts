import type { Module } from '@heddle/core';
import { Logger } from '../platform/logger.js';
import { Settings } from '../platform/settings.js';
import { Database } from './database.js';
import { Session } from './session.js';

export const databaseModule: Module = {
  name: 'database',
  register(container) {
    // The bootstrap waits for this, so afterwards the database resolves synchronously.
    void container.registerAsync(Database, (resolver) =>
      Database.connect(resolver.requireResolve(Settings).dataDir, resolver.requireResolve(Logger)),
    );
    container.registerClass(Session, [], { lifetime: 'scoped' });
  },
};
