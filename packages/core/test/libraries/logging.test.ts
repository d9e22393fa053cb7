// Whatever a user can hold of ours may end up in a log.
import { Container, forwardRef, Injected, type Resolver, token, UnifiedDI } from '@heddle/core';
import { Component } from '@heddle/core/component';
import { override } from '@heddle/core/testing';
import { inspect } from 'node:util';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import { expectFault } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';

const SECRET = 'hunter2';
const Password = token<string>('Password');
const Settings = token<object>('Settings');
const Held = token<unknown>('Held');

class Page {
  @Injected(Password) accessor password!: string;
}

class App extends Component<{ password: string }> {
  readonly needs = this.dependency;
}

function scope() {
  const scope = root.createScope();
  scope.registerInstance(Settings, { password: SECRET });
  return scope;
}

function resolver() {
  let held!: Resolver;
  scope().register(Held, (r) => ((held = r), r.requireResolve(Password)));
  return held;
}

const HELD: Record<string, () => unknown> = {
  'a root': () => root,
  'a scope': scope,
  'a fork': () => scope().fork(),
  "a factory's resolver": resolver,
  "a set-up's container"() {
    let held!: Container;
    root.assemble([{ name: 'app', register: (c) => void (held = c) }]);
    return held;
  },
  'a token': () => Password,
  'a forwardRef': () => forwardRef(() => Password),
  'a watch': () => root.watch(Password),
  'a view': () => root.view({ password: Password }),
  'an override': () => root.run(() => override(Password, SECRET)),
  'a release function': () => root.registerLazy(Held, () => SECRET),
  'an object with members': () => root.requireResolve(Page),
  "a component's dependency": () => App.create({ password: SECRET }).needs,
  UnifiedDI: () => UnifiedDI,
};

const WRITERS: Record<string, (held: unknown) => string> = {
  pino(held) {
    let line = '';
    pino({ base: null }, { write: (text) => (line = text) }).info({ held });
    return line;
  },
  'JSON.stringify': (held) => JSON.stringify({ held }),
  'console.log': (held) => inspect({ held }, { depth: null }),
};

onBothRoots(() => {
  describe.each(Object.entries(WRITERS))('%s', (_writer, write) => {
    test.each(Object.keys(HELD))('shows no value of %s', (name) => {
      root.registerInstance(Password, SECRET);
      root.registerClass(Page);
      expect(root.requireResolve(Page).password).toBe(SECRET);
      const text = write(HELD[name]!());
      expect(text).not.toContain(SECRET);
      // UnifiedDI is a plain object, whose methods are listed.
      expect(text.length, text).toBeLessThan(name === 'UnifiedDI' ? 2_500 : 250);
    });

    test('shows no value of an error', () => {
      root.registerInstance(Password, SECRET);
      root.registerLazyAsync(Settings, async () => ({}));
      root.registerLazy(Held, (r) => [r.resolve(Password), r.resolve(Settings)]);
      const text = write(expectFault(() => root.resolve(Held), 'NOT_READY'));
      expect(text).toContain('NOT_READY');
      expect(text).not.toContain(SECRET);
    });
  });

  test('a value given in place of its factory is not shown in the error', () => {
    const error = expectFault(
      () => root.registerLazy(Password, SECRET as never),
      'INVALID_ARGUMENT',
    );
    expect(error.message).toMatch(/Password.*a string/);
    expect(error.message).not.toContain(SECRET);
  });

  test('a disposed scope can be logged', async () => {
    const disposed = scope();
    await disposed.dispose();
    for (const write of Object.values(WRITERS)) expect(write(disposed)).not.toContain(SECRET);
  });
});
