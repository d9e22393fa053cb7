import { token } from '@heddle/core';
import { describe, expect, test, vi } from 'vitest';
import { Scope, useInjected, useViewModel } from '../src/index.js';
import { app, deferred, modes, pause } from './support.js';

const Db = token<string>('Db');
const Value = token<object>('Value');

/** Objects of other libraries, which must not be awaited or asked for what they do not have. */
const kinds = {
  'a query builder': (touch: () => void) => ({ then: touch }),
  'a strict mock': (touch: () => void) =>
    new Proxy(
      {},
      {
        get() {
          touch();
          throw new Error('Unexpected call');
        },
      },
    ),
};

function throwing(error: Error): never {
  throw error;
}

describe.each(modes)('$mode', ({ strict }) => {
  describe.each(Object.entries(kinds))('%s', (_, make) => {
    test('that a setup registers and returns is not touched', async () => {
      const { render, shows } = app(strict);
      const touch = vi.fn();
      const value = make(touch);
      const Page = () => String(useInjected(Value) === value);
      render(
        <Scope setup={(scope) => scope.registerInstance(Value, value)}>
          <Page />
        </Scope>,
      );
      await shows('true');
      render(null);
      await pause();
      expect(touch).not.toHaveBeenCalled();
    });
  });

  test.each<[string, (key: typeof Value) => object]>([
    ['useInjected', useInjected],
    ['useViewModel', useViewModel],
  ])('%s does not run a query builder whose factory waited for an async key', async (_, useKey) => {
    const { container, render, shows } = app(strict);
    const run = vi.fn();
    const builder = kinds['a query builder'](run);
    container.registerLazyAsync(Db, async () => 'db');
    container.registerLazy(Value, (r) => (r.requireResolve(Db), builder));
    const Page = () => String(useKey(Value) === builder);
    render(<Page />);
    await shows('true');
    expect(run).not.toHaveBeenCalled();
  });

  test.each([
    ['useInjected, sync', useInjected, false],
    ['useInjected, async', useInjected, true],
    ['useViewModel, sync', useViewModel, false],
    ['useViewModel, async', useViewModel, true],
  ])(
    "with wrapErrors off, the boundary gets a factory's own error: %s",
    async (_, useKey, isAsync) => {
      const { container, render, shows } = app(strict);
      container.wrapErrors = false;
      // It only looks like one of ours.
      const error = Object.assign(new Error('on purpose'), { code: 'NOT_READY', key: Db });
      if (isAsync) container.registerLazyAsync(Db, () => Promise.reject(error));
      else container.registerLazy(Db, () => throwing(error));
      container.registerLazy(Value, (r) => ({ db: r.requireResolve(Db) }));
      const read: (key: typeof Value) => object = useKey;
      const Page = () => JSON.stringify(read(Value));
      render(
        <Scope>
          <Page />
        </Scope>,
      );
      await shows('failed: on purpose');
    },
  );

  test('a bootstrap that fails with no Error fails those who waited', async () => {
    const { container, render, shows } = app(strict);
    const Mode = token<string>('Mode', { live: () => 'default' });
    const Page = () => useInjected(Mode);
    const step = deferred();
    container.bootstrap(() => step.promise).catch(() => {});
    render(<Page />);
    step.reject('on purpose');
    await shows('failed: on purpose');
  });
});
