import path from 'node:path';
import { test } from 'vitest';
import {
  CORE,
  expectMarkedFindings,
  expectMarks,
  link,
  packages,
  tsconfig,
  writeProject,
} from './project.js';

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

test('@heddle/react requires the keys of its hooks, and hands the setup of a Scope a scope', () => {
  const main = `
    import { UnifiedDI, inject, token, type Container } from '@heddle/core';
    import { Scope, useInjected, useViewModel } from '@heddle/react';
    const User = token('User'), Draft = token('Draft'), Missing = token<(id: number) => object>('Missing');
    UnifiedDI.declareScoped(User);
    function setup(target: Container) {
      target.registerInstance(User, 'ann');
      target.registerLazy(Draft, () => inject(User));
    }
    export function Page() {
      useViewModel(Draft);
      useInjected(Missing, { optional: true });
      useInjected(Missing); // error NOT_REGISTERED
      useViewModel(Missing, [1]); // error NOT_REGISTERED
      return (
        <Scope setup={setup}>
          {/* heddle-ignore */}
          {useInjected(Missing)}
        </Scope>
      );
    }
  `;
  expectWith('react', { 'main.tsx': main }, { jsx: 'preserve' });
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

const reflect = (body: string) => `
  import { UnifiedDI, inject, token } from '@heddle/core';
  import { Inject, Injectable, Injected, autoRegister } from '@heddle/core/reflect';
  import { Db, Mailer, Url, type Cache } from './parts.js';
  ${body}
`;
const parts = `
  import { token } from '@heddle/core';
  export class Db {}
  export class Mailer {}
  export class Cache {}
  export interface Url {}
  export const Url = token<Url>('Url');
`;

test('@heddle/core/reflect takes keys from declared types', () => {
  const main = reflect(`
    @Injectable()
    class Base {
      constructor(
        db: Db,
        mailer: Mailer, // error NOT_REGISTERED
        @Inject(Url) url: Url, // error NOT_REGISTERED
      ) {}
    }
    class Orders extends Base {
      @Injected() accessor db!: Db;
      @Injected() accessor mailer!: Mailer; // error NOT_REGISTERED
      @Injected({ optional: true }) accessor spare!: Mailer;
      @Injected(Url) accessor named!: Url; // error NOT_REGISTERED
      @Injected() accessor url!: Url; // error DECORATOR
      @Injected() accessor cache!: Cache; // error DECORATOR
      @Injected() accessor port!: number; // error DECORATOR
    }
    @Injectable()
    class Loop {
      constructor(loop: Loop) {} // error CYCLE
    }
    class Bare {
      constructor(db: Db) {} // error DECORATOR
    }
    const Port = token<Base>('Port');
    autoRegister(UnifiedDI, Db);
    autoRegister(UnifiedDI, Orders, { as: Port });
    autoRegister(UnifiedDI, Loop);
    autoRegister(UnifiedDI, Bare);
    [inject(Port), inject(Bare)];
  `);
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  expectWith('core', { 'main.ts': main, 'parts.ts': parts }, options);
});

test('@heddle/core/reflect needs emitDecoratorMetadata', () => {
  const main = reflect(`
    autoRegister(UnifiedDI, Db);
    export class Orders {
      @Injected() accessor db!: Db; // error DECORATOR
    }
  `);
  expectWith('core', { 'main.ts': main, 'parts.ts': parts }, { experimentalDecorators: true });
});

test("@heddle/http's other entries: Node, Koa, a worker's bootstrap, and callbacks that keep their scope", () => {
  const main = `${CORE}
    import { bindScope, holdScope } from '@heddle/http';
    import { requestScope } from '@heddle/http/koa';
    import { withRequestScope as forNode } from '@heddle/http/node';
    import { withRequestScope } from '@heddle/http/workers';
    const User = token('User'), Db = token('Db'), Gone = token('Gone'), A = token('A'), B = token('B');
    class Worker {
      fetch() {
        holdScope(Promise.resolve(bindScope(() => inject(Gone)))); // error NOT_REGISTERED
        return [inject(Db), inject(A), inject(B)];
      }
    }
    requestScope({ setup: (scope) => scope.registerLazy(A, () => inject(User)) });
    forNode(() => {}, { setup: (scope) => scope.registerLazy(B, () => inject(User)) });
    export default withRequestScope(new Worker(), {
      bootstrap(container) {
        container.declareScoped(User);
        container.registerLazy(Db, () => inject(User)); // error CAPTIVE
      },
      setup: (scope) => scope.registerInstance(User, 'ann'),
    });`;
  expectMarks({ 'main.ts': main }, { uses: ['http'] });
});

test('@heddle/next runs its bootstrap in the shared container, and its request hook in a scope', () => {
  const files = {
    'server/app.ts': `${CORE}
      import { defineApp } from '@heddle/next';
      export const User = token('User'), Cart = token('Cart'), Cache = token('Cache'), Db = token('Db');
      const db: Module = { name: 'db', register: (c) => c.registerInstance(Db, 1) }; // warning UNUSED
      export const app = defineApp({
        bootstrap(container) {
          container.declareScoped(User);
          container.registerLazy(Cache, () => inject(User)); // error CAPTIVE
        },
        request(scope) {
          scope.registerInstance(User, 'ann');
          scope.registerLazy(Cart, () => inject(User));
        },
      });`,
    'app/route.ts': `${CORE}
      import { Cache, Cart, Db } from '../server/app.js';
      export const GET = () => [inject(Cart), inject(Cache)];
      export const POST = () => inject(Db); // error NOT_REGISTERED`,
  };
  expectMarks(files, { uses: ['next'] });
});

test('@heddle/vue requires the key of useInjected, and hands the setup of provideScope a scope', () => {
  const page = `<script setup lang="ts">
    ${CORE}
    import { provideScope, useInjected } from '@heddle/vue';
    const User = token('User'), Draft = token('Draft'), Tab = token('Tab'), Gone = token('Gone');
    UnifiedDI.declareScoped(User);
    const scope = provideScope((scope) => {
      scope.registerInstance(User, 'ann');
      scope.registerLazy(Draft, () => inject(User));
    });
    scope.registerLazy(Tab, () => inject(Draft));
    useInjected(Tab);
    useInjected(Gone, { optional: true });
    useInjected(Gone); // error NOT_REGISTERED
  </script>`;
  expectMarks({ 'page.vue': page }, { uses: ['vue'] });
});
