import {
  autoGraph,
  Container,
  inject,
  Injected,
  optimizedTypes,
  registeredKeys,
  Service,
  token,
  validate,
} from '@heddle/core';
import { identifyKey } from '@heddle/core/integration';
import { override, withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { plans } from '../../support/containers.js';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { onBothRoots, root } from '../../support/roots.js';

const Host = token<string>('Host');
const Mailer = token<{ host: string }>('Mailer');

@Service([Host])
class SmtpMailer {
  constructor(readonly host: string) {}
}

@Service([Mailer])
class Receipts {
  constructor(readonly mailer: { host: string }) {}
}

@Service()
class App {
  @Injected(Receipts) accessor receipts!: Receipts;
}

onBothRoots(() => {
  function wire() {
    root.registerInstance(Host, 'live');
    root.alias(Mailer, SmtpMailer);
  }

  test('it resolves unregistered, and the root owns it whoever asks first', () => {
    wire();
    const scope = root.createScope();
    scope.registerInstance(Host, 'request');
    const receipts = scope.requireResolve(App).receipts;
    expect(receipts.mailer.host).toBe('live');
    expect(root.resolve(Receipts)).toBe(receipts);
    expect(registeredKeys(root)).toEqual([Host, Mailer]);
    root.environment = 'test';
    expect(root.resolve(Receipts)).toBe(receipts);
    expect(new Container().resolve(App)).not.toBe(root.resolve(App));
  });

  test('any registration wins, earlier or later, and its release brings the default back', () => {
    wire();
    const own = root.requireResolve(SmtpMailer);
    const child = root.createChild();
    child.registerInstance(SmtpMailer, { host: 'child' });
    const release = root.registerLazy(SmtpMailer, () => ({ host: 'root' }));
    expect([root.resolve(Mailer), child.resolve(Mailer)]).toEqual([
      { host: 'root' },
      { host: 'child' },
    ]);
    release();
    expect([root.resolve(Mailer) === own, child.resolve(Mailer)]).toEqual([
      true,
      { host: 'child' },
    ]);
  });

  test('a subclass inherits nothing, and a class without it is never built', () => {
    class Special extends App {}
    expectFault(() => root.requireResolve(Special), 'NOT_REGISTERED', { words: ['@Service'] });
    expect(root.has(class Plain {})).toBe(false);
  });

  test('it takes a lifetime, init and dispose, with or without decorator syntax', async () => {
    const events: string[] = [];
    class Tx {}
    const options = { init: () => events.push('init'), dispose: () => events.push('dispose') };
    expect(Service([], { lifetime: 'scoped', ...options })(Tx)).toBe(Tx);
    expectFault(() => root.resolve(Tx) ?? root.requireResolve(Tx), 'NO_SCOPE');
    const scope = root.createScope();
    expect(scope.resolve(Tx)).toBe(scope.resolve(Tx));
    await scope.dispose();
    expect(events).toEqual(['init', 'dispose']);
  });

  test("the 'graph' lifetime is shared with members, and a hot transient gets a plan", () => {
    @Service([], { lifetime: 'graph' })
    class Unit {}
    @Service([Unit], { lifetime: 'transient' })
    class Page {
      @Injected(Unit) accessor member!: Unit;
      constructor(readonly unit: Unit) {}
    }
    @Service([], { lifetime: 'transient' })
    class Draft {}
    for (let count = 0; count < 4; count++) {
      const page = root.requireResolve(Page);
      expect([page.member === page.unit, root.resolve(Draft)]).toEqual([true, new Draft()]);
    }
    expect(optimizedTypes(root)).toEqual(plans === 'off' ? [] : ['Draft']);
  });

  test('a class that another decorator replaces is the key, under its own name', () => {
    const traced = <T extends new () => object>(Base: T) =>
      class extends (Base as new () => object) {} as T;
    @traced
    @Service()
    class Outer {}
    @Service()
    @traced
    class Inner {}
    @traced
    class Billing {}
    expect([root.resolve(Outer), root.resolve(Inner)]).toEqual([
      expect.any(Outer),
      expect.any(Inner),
    ]);
    expectFault(() => root.requireResolve(Billing), 'NOT_REGISTERED', { path: ['Billing'] });
  });

  test('forks, overrides and decorators reach it', async () => {
    wire();
    const hostIn = (container: Container) => container.requireResolve(App).receipts.mailer.host;
    const fake = (fork: Container) => fork.registerInstance(Host, 'fake');
    expect(await root.run(() => withOverrides(fake, hostIn))).toBe('fake');
    expect(
      await root
        .createScope()
        .run(() =>
          withOverrides((fork) => fork.registerInstance(SmtpMailer, { host: 'own' }), hostIn),
        ),
    ).toBe('own');
    {
      using _ = root.run(() => override(Host, 'swapped'));
      expect(hostIn(root)).toBe('swapped');
    }
    expect(hostIn(root)).toBe('live');
    root.decorate(SmtpMailer, ({ host }) => ({ host: `${host}!` }));
    expect(root.fork().resolve(Mailer)).toEqual({ host: 'live!' });
  });

  test('validation starts from the given keys, and the graph then shows them', async () => {
    await root.bootstrap(() => {}, { validate: true });
    await expectRejection(
      root.bootstrap(() => {}, { validate: [App] }),
      'INVALID_GRAPH',
      {
        words: ['Receipts → Mailer'],
      },
    );
    await root.bootstrap(wire, { validate: [App] });
    expect(autoGraph(root, 'json').edges).toContainEqual({
      from: 'SmtpMailer',
      to: 'Host',
      lazy: false,
    });
    expectFault(() => validate(root, [class Absent {}]), 'INVALID_GRAPH', { words: ['Absent'] });
  });

  test('an instance that rests on a failed bootstrap is built anew', async () => {
    await reasonOf(root.bootstrap(() => (wire(), root.resolve(Receipts), fails()())));
    root.registerInstance(Mailer, { host: 'second' });
    expect(root.requireResolve(Receipts).mailer.host).toBe('second');
  });

  test('copies of one class are one service', () => {
    const id = `service ${root === Container.shared}`;
    const [first, second] = [class {}, class {}].map((it) => identifyKey(Service()(it), id));
    expect(root.requireResolve(first!)).toBe(root.requireResolve(second!));
  });

  test('init runs for each instance before a dependent sees it, and may read members', () => {
    class Dice {
      seed = '';
      declare host: string;
    }
    decorateLegacy(Dice, { host: Injected(Host) });
    const Seen = token<string>('Seen');
    root.registerInstance(Host, 'live');
    root.registerClass(Dice, [], { lifetime: 'transient', init: (it) => (it.seed += it.host) });
    root.registerLazy(Seen, () => inject(Dice).seed, { lifetime: 'transient' });
    for (let count = 0; count < 4; count++) expect(root.resolve(Seen)).toBe('live');
  });

  test('an init that throws or is async fails the build, and the instance is disposed', () => {
    let disposals = 0;
    const dispose = () => disposals++;
    root.registerClass(App, [], { init: fails(), dispose });
    expectFault(() => root.resolve(App), 'FACTORY_FAILED', { words: ['init of App', 'boom'] });
    root.registerClass(App, [], {
      init: (): unknown => Promise.reject(new Error('late')),
      dispose,
    });
    expectFault(() => root.resolve(App), 'INVALID_ARGUMENT', { words: ['App', 'start'] });
    expect(disposals).toBe(2);
  });
});

test('refuses bad input', () => {
  class Bad {}
  const decorate =
    (...args: unknown[]) =>
    () =>
      (Service as (...all: unknown[]) => (it: unknown) => unknown)(...args)(Bad);
  expectFault(decorate(Bad), 'DECORATOR', { words: ['@Service()'] });
  expectFault(decorate([undefined]), 'INVALID_KEY', { words: ['Bad', 'forwardRef'] });
  expectFault(decorate([], { lifetime: 'long' }), 'INVALID_ARGUMENT', { words: ['Bad'] });
  expectFault(decorate([], { start() {} }), 'INVALID_ARGUMENT', {
    words: ['start', 'registerClass'],
  });
  expectFault(() => Service()(Bad as never, { kind: 'field' } as never), 'DECORATOR');
  expectFault(() => new Container().addModule({ register() {} } as never), 'INVALID_ARGUMENT', {
    words: ['The name of a module'],
  });
});
