import path from 'node:path';
import { test } from 'vitest';
import { expectMarkedFindings, link, packages, tsconfig, writeProject } from './project.js';

/** Checks a program that can import one more of Heddle's packages. */
function expectWith(name: string, files: Record<string, string>, options = {}) {
  const folder = writeProject({ 'tsconfig.json': tsconfig(options), ...files });
  if (name !== 'core') link(folder, `@heddle/${name}`, path.join(packages, name));
  return expectMarkedFindings(folder);
}

test('@heddle/config registers the settings that it loads', () => {
  expectWith('config', {
    'main.ts': `
      import { loadSettings, setting } from '@heddle/config';
      import { Container, inject } from '@heddle/core';
      declare const schema: never;
      const number = (path: string) => setting(path, schema);
      const Port = number('port');
      const Host = setting('host', schema, { env: 'HOST' });
      const Whole = setting(schema);
      const Forgotten = setting('forgotten', schema);
      const Grouped = { Url: setting('url', schema) };
      const server = [Port, Host];
      await loadSettings(Container.shared, [...server, Whole, ...Object.values(Grouped)], []);
      [inject(Port), inject(Host), inject(Whole), inject(Grouped.Url)];
      inject(Forgotten); // error NOT_REGISTERED
      Container.shared.create(Port); // error NO_FACTORY
    `,
  });
});

test('@heddle/http hands its setup a scope, where a singleton captures nothing', () => {
  expectWith('http', {
    'main.ts': `
      import { UnifiedDI, inject, token, type Container } from '@heddle/core';
      import { requestScope } from '@heddle/http/express';
      import { requestScope as plugin } from '@heddle/http/fastify';
      import { withRequestScope } from '@heddle/http/fetch';
      const User = token('User'), A = token('A'), B = token('B'), C = token('C'), D = token('D');
      UnifiedDI.declareScoped(User);
      function setup(target: Container) {
        target.registerInstance(User, 'ann');
        target.registerLazy(A, () => inject(User));
      }
      declare const app: { register(plugin: unknown, options: unknown): void };
      app.register(plugin, { setup });
      requestScope({ setup: (target) => target.registerLazy(B, () => inject(User)) });
      withRequestScope(() => undefined, { setup: (target) => target.registerLazy(C, () => inject(User)) });
      UnifiedDI.registerLazy(D, () => inject(User)); // error CAPTIVE
      UnifiedDI.view({ A, B, C, D });
    `,
  });
});

test('@heddle/core/component registers the properties that it exposes', () => {
  expectWith('core', {
    'main.ts': `
      import { Container, inject, token } from '@heddle/core';
      import { Component, expose } from '@heddle/core/component';
      const Clock = token<number>('Clock'), Hidden = token<number>('Hidden');
      class App extends Component {
        clock = 1;
        hidden = 2;
      }
      expose(App.create(), Container.shared, { clock: Clock });
      inject(Clock);
      inject(Hidden); // error NOT_REGISTERED
    `,
  });
});
