import { token } from '@heddle/core';
import { describe, expect, test, vi } from 'vitest';
import { Scope, useInjected, useViewModel } from '../src/index.js';
import { app, deferred, modes, pause } from './support.js';

const Db = token<string>('Db');
const Value = token<object>('Value');

/** Objects of other libraries, which must not be awaited or asked for what they do not have. */
const kinds = {
  'a query builder': (touch: () => void) => ({ then: touch }),
};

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

  test.each([useInjected, useViewModel])(
    '$name does not run a query builder whose factory waited for an async key',
    async (useKey) => {
      const { container, render, shows } = app(strict);
      const run = vi.fn();
      const builder = kinds['a query builder'](run);
      container.registerLazyAsync(Db, async () => 'db');
      container.registerLazy(Value, (r) => (r.requireResolve(Db), builder));
      const Page = () => String(useKey(Value) === builder);
      render(<Page />);
      await shows('true');
      expect(run).not.toHaveBeenCalled();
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
