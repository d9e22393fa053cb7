import { expect, test } from 'vitest';
import { CORE, expectMarks } from './project.js';

const SERVER = `${CORE}
  import { bindScope, scopeOf } from '@heddle/http';
  import { requestScope } from '@heddle/http/express';
  import { withRequestScope } from '@heddle/http/node';
  declare const app: any, cache: any;
  declare class Emitter { on(name: string, listener: () => unknown): void; add(job: () => unknown): void }
  declare class DataLoader { constructor(batch: () => unknown) }
  const c = Container.shared, User = token('User');
  c.declareScoped(User);
  app.use(requestScope({ setup: (scope) => scope.registerInstance(User, 'ann') }));`;

const inServer = (code: string) =>
  expectMarks({ 'main.ts': `${SERVER}\n${code}` }, { uses: ['http'] });

test('warns of a write through UnifiedDI that a request makes to the root', () => {
  const [first] = inServer(`
    const Role = token('Role'), Theme = token('Theme'), Cart = token('Cart'), Me = token('Me'), Late = token('Late'), Each = token('Each');
    c.registerLazy(Cart, () => 1, { lifetime: 'scoped' });
    c.alias(Me, User);
    UnifiedDI.registerInstance(Theme, 'light');
    const view = UnifiedDI.view({ role: Role, user: User });
    class Auth {
      signIn() { UnifiedDI.registerInstance(Role, 'admin'); } // warning SHARED_WRITE
      reload() { UnifiedDI.registerInstance(Theme, 'new'); }
    }
    c.registerClass(Auth);
    setInterval(() => inject(Auth).reload());
    cache.get('theme', () => UnifiedDI.registerInstance(Theme, 'cached'));
    app.post('/login', () => {
      inject(Auth).signIn();
      for (const key of [User, Cart, Me]) UnifiedDI.registerInstance(key, 1);
      UnifiedDI.release(Cart);
      view.user = 'bob';
      c.registerInstance(Theme, 'meant for all');
      c.run(() => UnifiedDI.registerInstance(Theme, 'outside the scope'));
      if (!UnifiedDI.has(Late)) UnifiedDI.registerLazy(Late, () => 1);
      UnifiedDI.registerLazy(Each, () => 1); // warning SHARED_WRITE
      UnifiedDI.registerLazy(Theme, () => 'dark'); // warning SHARED_WRITE
      UnifiedDI.release(Theme); // warning SHARED_WRITE
      view.role = 'admin'; // warning SHARED_WRITE
    });
    app.addHook('onReady', () => UnifiedDI.registerInstance(Theme, 'ready'));
    app.addHook('preHandler', () => UnifiedDI.registerInstance(Role, 1)); // warning SHARED_WRITE
    withRequestScope(() => UnifiedDI.releaseAll()); // warning SHARED_WRITE
    c.createScope().run(() => UnifiedDI.registerInstance(Role, 1)); // warning SHARED_WRITE
    UnifiedDI.view({ Theme, Cart, Me, Late, Each });`);
  expect(first?.cure).toContain('declareScoped(Role)');
});

test("a request's own key is written to its scope, where a singleton captures nothing", () => {
  inServer(`
    const Greeting = token('Greeting'), Tab = token('Tab');
    c.declareScoped(Greeting); c.declareScoped(Tab);
    app.get('/', (request) => {
      UnifiedDI.registerLazy(Greeting, () => inject(User));
      scopeOf(request).registerLazy(Tab, () => inject(User));
      return [inject(Greeting), scopeOf(request).requireResolve(Tab)];
    });`);
});

test('warns of an unbound callback that reads a scoped key, on an emitter that all requests share', () => {
  const findings = inServer(`
    const bus = new Emitter();
    class Inbox { user = injectLazy(User); summary() { return this.user(); } size() { return 1; } }
    class Reports {
      @Injected(User) accessor user!: unknown;
      queue = new Emitter();
      render() { this.queue.add(async () => this.user); } // warning UNBOUND_CALLBACK
      print() { this.queue.add(this.page.bind(this)); } // warning UNBOUND_CALLBACK
      page() { return this.user; }
    }
    class Cart {
      @Injected(User) accessor user!: unknown;
      own = new Emitter();
      constructor(readonly shared: Emitter) {}
      watch() {
        this.own.on('x', () => inject(User));
        this.shared.on('x', () => this.user);
        this.shared.on('x', () => inject(User)); // warning UNBOUND_CALLBACK
      }
    }
    c.registerClass(Inbox); c.registerClass(Reports); c.registerInstance(Emitter, bus);
    c.registerClass(Cart, [Emitter], { lifetime: 'scoped' });
    bus.on('audit', () => inject(User));
    new DataLoader(() => inject(User)); // warning UNBOUND_CALLBACK
    app.get('/', (request, response) => {
      bus.on('x', () => inject(Inbox).summary()); // warning UNBOUND_CALLBACK
      const same = inject(Emitter);
      same.on('x', () => UnifiedDI.resolve(User)); // warning UNBOUND_CALLBACK
      bus.add(() => UnifiedDI.registerInstance(User, 'bob')); // warning UNBOUND_CALLBACK
      inject(Reports).render(); inject(Reports).print(); inject(Cart).watch();

      const user = inject(User), scope = Container.current;
      bus.on('x', () => [user, inject(Inbox).size()]);
      bus.on('x', bindScope(() => inject(User)));
      bus.on('x', scope.bind(() => inject(User)));
      bus.on('x', () => scope.run(() => inject(User)));
      bus.on('x', () => scopeOf(request).requireResolve(User));
      response.on('finish', () => inject(User));
      new Emitter().on('x', () => inject(User));
      new DataLoader(() => inject(User));
    });`);
  expect(findings[0]?.message).toMatch(
    /reads User \(main\.ts:\d+:\d+\), but `this.queue` is shared/,
  );
});

test('a bound function reads from the container that it is bound to', () => {
  expectMarks({
    'main.ts': `${CORE}
      const Db = token('Db'), one = new Container(), other = new Container();
      one.registerInstance(Db, 1);
      setTimeout(one.bind(() => inject(Db)));
      setTimeout(other.bind(() => inject(Db))); // error NOT_REGISTERED`,
  });
});

test('in Next.js, pages and actions run in a request, after an async hook', () => {
  const files = {
    'app.ts': `${CORE}
      import { defineApp } from '@heddle/next';
      export const Account = token('Account'), Session = token('Session'), Theme = token('Theme');
      export const app = defineApp({
        bootstrap(c) {
          c.declareScoped(Account);
          c.registerLazyAsync(Session, async () => 1, { lifetime: 'scoped' });
          c.registerInstance(Theme, 'light');
        },
        async request(scope) { scope.registerInstance(Account, await scope.requireResolveAsync(Session)); },
      });`,
    'app/page.ts': `${CORE}
      import { Account, Session, Theme, app } from '../app.js';
      export default async function Page() {
        const scope = await app.forRequest();
        setTimeout(scope.bind(() => inject(Account)));
        await app.forRequest(() => UnifiedDI.registerInstance(Theme, 'mine')); // warning SHARED_WRITE
        return [inject(Account), inject(Session), inject(Theme)];
      }`,
    'app/actions.ts': `'use server';
      ${CORE}
      import { Account, Theme } from '../app.js';
      export async function signIn() {
        UnifiedDI.registerInstance(Account, 'carol');
        UnifiedDI.registerInstance(Theme, 'dark'); // warning SHARED_WRITE
      }`,
  };
  expectMarks(files, { uses: ['next'] });
});
