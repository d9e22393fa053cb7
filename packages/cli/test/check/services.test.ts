import { expect, test } from 'vitest';
import { run } from '../support/heddle.js';
import { CORE, expectMarks, tsconfig, writeProject } from './project.js';

const START = `${CORE}\nimport { Service } from '@heddle/core';\nconst c = Container.shared;`;

test.each([{}, { experimentalDecorators: true }])(
  "@Service is a class's own default: %j",
  (options) => {
    expectMarks({
      'tsconfig.json': tsconfig(options),
      'main.ts': `${START}
      const Gone = token('Gone'), Mailer = token('Mailer'), User = token('User'), Tenant = token('Tenant');
      c.declareScoped(User); c.createScope().registerInstance(User, 1);
      @Service() class Smtp {}
      @Service() class Spare {}
      class Plain {}
      const Called = Service([Smtp])(class Called {});
      class Heir extends Smtp {}
      c.alias(Mailer, Smtp);
      @Service([Mailer, Called]) class Receipts {}
      @Service([Plain]) class Lacking {} // error NOT_REGISTERED
      @Service([User]) class Keeps {} // error CAPTIVE
      @Service([User], { lifetime: 'scoped' }) class Cart {}
      @Service([User]) class Replaced {}
      c.registerInstance(Replaced, {});
      [inject(Receipts), inject(Lacking), inject(Keeps), inject(Cart), inject(Replaced)];
      inject(Heir); // error NOT_REGISTERED

      const child = c.createChild();
      child.registerInstance(Tenant, 1);
      @Service([Tenant], { lifetime: 'transient' }) class ForAsker {}
      @Service([Tenant]) class ForRoot {} // error NOT_REGISTERED
      child.requireResolve(ForAsker); child.requireResolve(ForRoot);`,
    });
  },
);

test('@Service needs a compiler for decorators, and is drawn with its lifetime and its edges', async () => {
  const files = {
    'vite.config.js': 'export default {};',
    'main.ts': `${START}
      @Service() class Clock {} // warning DECORATOR
      @Service([Clock], { lifetime: 'transient' }) class Page {}`,
  };
  expectMarks(files);
  const { stdout } = await run(['graph', '--format', 'json'], { cwd: writeProject(files) });
  expect(JSON.parse(stdout)).toMatchObject({
    nodes: [
      { id: 'Clock', lifetime: 'singleton' },
      { id: 'Page', lifetime: 'transient' },
    ],
    edges: [{ from: 'Page', to: 'Clock', lazy: false }],
  });
});

test('runApp builds what has a start, follows the hooks, and validates from the keys that it is given', () => {
  expectMarks({
    'main.ts': `${START}
      import { runApp } from '@heddle/core/process';
      const Gone = token('Gone'), Log = token('Log'), Steps = token.list('Steps');
      class Queue {} class Worker {} class Idle {} class App {}
      class Loop { @Injected(Loop) accessor self!: unknown; warm() { return this.self; } } // error CYCLE
      await runApp((c) => {
        c.registerInstance(Log, 1);
        c.registerClass(Queue, [], { check: () => inject(Gone) }); // error NOT_REGISTERED
        c.registerClass(Worker, [Queue], { start: async () => {}, stop: () => inject(Log) });
        c.registerClass(Idle, [], { stop: () => {} }); // warning UNUSED
        c.registerClass(Loop, [], { init: (loop) => loop.warm() });
        c.registerClass(App, [Steps]);
        c.contribute(Steps, () => 1, { order: -1 });
        c.contribute(Steps, { key: Queue }, { order: 1 });
        c.decorate(Queue, (inner) => inner, { dispose: () => inject(Log) });
      }, { validate: [App] });
      await new Container().bootstrap(() => {}, { validate: [Worker] }); // error NOT_REGISTERED`,
  });
});

test('a name may be a number or a symbol', () => {
  const findings = expectMarks({
    'main.ts': `${START}
      enum Status { Ok = 200, Gone = 410 }
      const Page = token('Page'), main = Symbol('main'), twin = Symbol('main'), shared = Symbol.for('x'), again = Symbol.for('x');
      declare const status: Status;
      const add = (name: number | symbol) => c.registerInstance(named(Page, name), 1);
      for (const name of [200, 404]) add(name);
      add(main); add(shared);
      [inject(named(Page, 404)), inject(named(Page, main)), inject(named(Page, again))];
      inject(named(Page, status)); // warning NOT_REGISTERED
      inject(named(Page, '404')); // error NOT_REGISTERED
      inject(named(Page, twin)); // error NOT_REGISTERED`,
  });
  expect(findings.map(({ path }) => path.at(-1))).toEqual(['Page(410)', 'Page(404)', 'Page(main)']);
});

test('what testContainer overrides does not satisfy the application, and isolate needs no registration', () => {
  expectMarks({
    'main.ts': `${START}
      export const Db = token('Db'), Url = token('Url');
      export class Orders {}
      export const setup = (c: Container) => c.registerClass(Orders, [Db]); // error NOT_REGISTERED
      await c.bootstrap(setup, { validate: [Orders] });`,
    'main.test.ts': `${START}
      import { isolate, testContainer } from '@heddle/core/testing';
      import { Db, Orders, Url, setup } from './main.js';
      const app = await testContainer(setup, (c) => c.registerInstance(Db, 1));
      [app.requireResolve(Orders), app.requireResolve(Db)];
      const { fake } = await isolate(Orders, { fn: () => () => {}, from: setup });
      fake(Url);`,
  });
});

test('serve registers HttpServer, and builds its app as a singleton', () => {
  const main = `${START}
    import { runApp } from '@heddle/core/process';
    import { serve as serveFastify } from '@heddle/http/fastify';
    import { HttpServer, serve, withRequestScope } from '@heddle/http/node';
    const Db = token('Db'), Gone = token('Gone'), User = token('User'), Admin = token<HttpServer>('Admin');
    const createApp = (r: Resolver) => {
      [r.requireResolve(Db), r.requireResolve(HttpServer)];
      r.requireResolve(Gone); // error NOT_REGISTERED
      return withRequestScope(() => inject(User), { setup: (scope) => scope.registerInstance(User, 1) });
    };
    await runApp((c) => {
      c.registerInstance(Db, 1);
      c.declareScoped(User);
      c.addModule(serve(createApp, { port: 0 }));
      c.addModule(serveFastify(() => inject(User), { port: 0 })); // error CAPTIVE
      c.addModule(serve(() => () => {}, { port: 0, as: Admin }));
    });
    inject(Admin);
    new Container().requireResolve(HttpServer); // error NOT_REGISTERED`;
  expectMarks({ 'main.ts': main }, { uses: ['http'] });
});
