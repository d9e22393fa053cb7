import { Container, inject } from '@heddle/core';
import { bootstrap } from './bootstrap.js';
import { createApp } from './http/app.js';
import { Logger } from './platform/logger.js';
import type { Settings } from './platform/settings.js';

const DRAIN_MS = 10_000;
const DISPOSE_MS = 10_000;

export interface Service {
  url: string;
  stop(): Promise<void>;
}

export async function startService(settings: Settings): Promise<Service> {
  await bootstrap(settings);
  const log = inject(Logger);
  const app = createApp();

  // Requests first: disposing the container would dispose their scopes under them.
  async function stop(): Promise<void> {
    const cutOff = setTimeout(() => app.server.closeAllConnections(), DRAIN_MS);
    try {
      await app.close();
      log.info('Server closed');
    } finally {
      clearTimeout(cutOff);
      await Container.shared.dispose({ timeoutMs: DISPOSE_MS });
    }
  }

  try {
    return { url: await app.listen({ host: settings.host, port: settings.port }), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
