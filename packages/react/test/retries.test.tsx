import { Container, token } from '@heddle/core';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Scope, useInjected } from '../src/index.js';
import { app, createLegacyRoot, deferred, modes, pause, Slow } from './support.js';

const Name = token<string>('Name');
const Show = () => useInjected(Name);
const readers = (count: number) => Array.from({ length: count }, (_, at) => <Show key={at} />);
const slices = [1, 2, 3, 4].map((at) => <Slow key={at} />);

/** A factory that fails until it is mended. */
function flaky() {
  const factory = vi.fn<() => Promise<string>>().mockRejectedValue(new Error('offline'));
  return { factory, mend: () => factory.mockResolvedValue('Ada') };
}

const roots = [
  { root: 'createRoot', makeRoot: createRoot },
  ...(React.version.startsWith('18.') ? [{ root: 'legacy root', makeRoot: createLegacyRoot }] : []),
];
const setUps = modes.flatMap((mode) => roots.map((root) => ({ ...mode, ...root })));

describe.each(setUps)('$mode, $root', ({ strict, makeRoot }) => {
  describe.each([1, 3])('with %i readers', (count) => {
    const inner = <React.Suspense>{readers(count)}</React.Suspense>;
    describe.each([
      ['a page', readers(count)],
      ['a Scope', <Scope>{readers(count)}</Scope>],
      ['a Scope with a boundary inside', <Scope>{inner}</Scope>],
    ])('%s', (_, page) => {
      test.each([
        [1, false],
        [3, false],
        [3, true],
      ])('one reset after %i failures gives the value (act: %s)', async (failures, acts) => {
        const { container, root, wrap, shows, retry } = app(strict, new Container(), makeRoot);
        let attempt = 1;
        container.registerLazyAsync(Name, async () => {
          await pause(1);
          if (attempt <= failures) throw new Error(`attempt ${attempt}`);
          return 'Ada';
        });
        vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', acts);
        onTestFinished(() => void vi.unstubAllGlobals());
        async function step(action: () => void, expected: string | RegExp) {
          if (!acts) action();
          else {
            await React.act(async () => action());
            for (let turn = 0; turn < 4; turn++) await React.act(() => pause(2));
          }
          await shows(expected);
        }

        await step(() => root.render(wrap(page)), /^failed: .*attempt 1/);
        while (++attempt <= failures) await step(retry, new RegExp(`attempt ${attempt}`));
        await step(retry, 'Ada'.repeat(count));
      });
    });
  });
});

describe.each(modes)('$mode', ({ strict }) => {
  describe.each([1, 3])('with %i readers', (count) => {
    test.each([
      ['a page', readers(count)],
      ['a Scope', <Scope>{readers(count)}</Scope>],
    ])('each reset of %s under act tries once more, with no timer', async (_, page) => {
      const { container, root, wrap, text, retry } = app(strict);
      const { factory, mend } = flaky();
      container.registerLazyAsync(Name, factory);
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
      vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'Date'] });
      onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());

      await React.act(async () => root.render(wrap(page)));
      for (const runs of [1, 2, 3]) {
        expect(text()).toMatch(/^failed: .*offline/);
        expect(factory).toHaveBeenCalledTimes(runs);
        if (runs === 3) mend();
        await React.act(async () => retry());
      }
      expect(text()).toBe('Ada'.repeat(count));
    });

    test('a failure gets through a render of many time slices, and one reset tries again', async () => {
      const { container, render, shows, retry } = app(strict);
      const { factory, mend } = flaky();
      container.registerLazyAsync(Name, factory);
      render([readers(count), slices]);
      await shows(/^failed: .*offline/);
      expect(factory.mock.calls.length).toBeLessThanOrEqual(count === 1 ? 1 : 2);
      mend();
      retry();
      await shows('Ada'.repeat(count));
    });

    test('a failed bootstrap gets through too, though its key has a default', async () => {
      const { container, render, shows } = app(strict);
      const Mode = token<string>('Mode', { live: () => 'default' });
      const ShowMode = () => useInjected(Mode);
      const step = deferred();
      container.bootstrap(() => step.promise).catch(() => {});
      render([readers(count).map(({ key }) => <ShowMode key={key} />), slices]);
      step.reject(new Error('on purpose'));
      await shows('failed: on purpose');
    });
  });

  test('a failure that nobody was left to see is not shown to a much later reader', async () => {
    const { container, render, shows } = app(strict);
    const first = deferred<string>();
    container.registerLazyAsync(
      Name,
      vi.fn().mockReturnValueOnce(first.promise).mockResolvedValue('Ada'),
    );
    render(<Show />);
    render(null);
    first.reject(new Error('offline'));
    await new Promise((resolve) => setTimeout(resolve));
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    onTestFinished(() => void vi.useRealTimers());
    render(<Show />);
    await shows('Ada');
  });
});
