import type { App } from '../app/app.js';
import { warm } from './timing.js';

/**
 * Loads a generated app and exercises all of it, so that a library's code has met every kind of
 * service. A server's request turns `AsyncLocalStorage` on for the process, so it runs only if asked.
 */
export async function warmedApp(url: string, isServer: boolean): Promise<App> {
  const app = (await import(url)) as App;
  for (let pass = 0; pass < 2; pass++) {
    for (const [operation, loop] of Object.entries(app.loops)) {
      if (isServer || operation !== 'server') await warm(loop, 12);
    }
  }
  return app;
}
