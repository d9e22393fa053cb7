import type { Server } from 'node:http';
import { Container, type FactoryResolver, type Module, token } from '@heddle/core';
import { type App, ManagedServer } from './managed-server.js';
import { checkServeArguments, HttpServer, type ServeOptions } from './options.js';

/** What the user's function returned, and the app that was made of it. */
interface Made {
  readonly result?: unknown;
  app?: App;
}

/**
 * The module behind each form of `serve`. The server and the app are two services, so that the
 * port stays open while the app is restarted along with something that it was built from.
 */
export function serverModule(
  make: (resolver: FactoryResolver) => unknown,
  toApp: (result: unknown, server: Server) => Promise<App>,
  options: ServeOptions,
): Module {
  checkServeArguments(make, options);

  function register(container: Container): void {
    const home = Container.current;
    const bootstrap = home.bootstrapState;
    if (bootstrap.status !== 'running') {
      throw new Error('serve needs a bootstrap. Add it with addModule in the setup of the app.');
    }
    // A fork runs these same factories and hooks, and must leave the real server alone.
    const isInFork = (): boolean => Container.current.root !== home.root;
    const key = options.as ?? (home.has(HttpServer) ? token<HttpServer>('HttpServer') : HttpServer);
    let server: ManagedServer;

    // Only factories and hooks touch the port, since `isolate` runs a setup without those.
    void container.registerAsync(
      key,
      async () => {
        if (isInFork()) return new ManagedServer(Container.current, options);
        const made = (server = new ManagedServer(home, options));
        if (options.probes) await made.listen();
        return made;
      },
      { dispose: (it) => (it as ManagedServer).close() },
    );

    const makeApp = (resolver: FactoryResolver): Made => {
      resolver.requireResolve(key);
      return isInFork() ? {} : { result: make(resolver) };
    };
    const start = async (made: Made): Promise<void> => {
      if (isInFork()) return;
      const own = server;
      made.app = await toApp(made.result, own.server);
      await own.listen();
      own.app = made.app;
      bootstrap.done.then(
        () => own.takeTraffic(),
        () => {},
      );
    };
    const stop = ({ app }: Made): void => {
      if (app && server.app === app) server.app = undefined;
    };
    // Services start in the order of their registration, and this module comes after the app's own.
    container.addModule({
      name: 'serve (app)',
      register: (last) =>
        void last.registerLazy(token<Made>('the app of serve'), makeApp, {
          start,
          stop,
          dispose: ({ app }) => app?.close?.(),
        }),
    });
  }
  return { name: 'serve', register };
}
