import { Injected, type Key, token } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const [Clock, A, B] = [token<unknown>('Clock'), token<unknown>('A'), token<unknown>('B')];

const swap = (value: unknown, key: Key<unknown> = Clock) =>
  root.createScope().run(() => override(key, value));

onBothRoots(() => {
  test('swaps a value in the current root until the block ends', () => {
    const real = root.register(Clock, () => ({}));
    const Default = token('Default', { live: () => 'live' });
    {
      using _clock = swap('fake');
      using _absent = swap('fake', A);
      using _default = swap('fake', Default);
      expect([Clock, A, Default].map((key) => root.resolve(key))).toEqual(['fake', 'fake', 'fake']);
    }
    expect(root.resolve(Clock)).toBe(real);
    expect([root.has(A), root.resolve(Default)]).toEqual([false, 'live']);
  });

  test('instances built from it meanwhile are forgotten, at any remove, and others kept', async () => {
    const { disposed, resource } = disposals();
    const Unrelated = token('Unrelated', { live: () => ({}) });
    const Later = token('Later');
    root.registerInstance(Clock, 'real');
    root.registerLazy(A, (r) => resource(r.resolve(Clock) as string));
    root.registerLazy(B, (r) => r.resolve(A), { lifetime: 'hierarchy' });
    root.registerLazyAsync(Later, async (r) => r.resolve(Clock));
    const child = root.createChild();
    const fake = swap('fake');
    expect([child.resolve(B), await root.resolveAsync(Later)]).toMatchObject([
      { name: 'fake' },
      'fake',
    ]);
    const unrelated = root.resolve(Unrelated);
    fake.restore();
    fake.restore();
    expect([child.resolve(B), await root.resolveAsync(Later)]).toMatchObject([
      { name: 'real' },
      'real',
    ]);
    expect(root.resolve(Unrelated)).toBe(unrelated);
    await root.dispose();
    expect(disposed).toEqual(['real', 'fake']);
  });

  test('members follow it, and a singleton that copied one is forgotten', () => {
    class Page {
      @Injected(Clock) accessor clock: unknown;
      copy = this['clock'];
    }
    root.registerInstance(Clock, 'real');
    root.registerClass(Page);
    const page = root.run(() => new Page());
    {
      using _ = swap('fake');
      expect([page.clock, root.requireResolve(Page).copy]).toEqual(['fake', 'fake']);
    }
    expect([page.clock, root.requireResolve(Page).copy]).toEqual(['real', 'real']);
  });

  test("a singleton that read it through an older object's member is forgotten", () => {
    class Page {
      @Injected(Clock) accessor clock: unknown;
    }
    root.registerInstance(Clock, 'real');
    root.register(Page, () => new Page());
    root.registerLazy(A, (r) => r.requireResolve(Page).clock);
    {
      using _ = swap('fake');
      expect([root.requireResolve(Page).clock, root.resolve(A)]).toEqual(['fake', 'fake']);
    }
    expect(root.resolve(A)).toBe('real');
  });

  test("an older object's transient member, built from it, is forgotten", () => {
    class Page {
      @Injected(A) accessor a: unknown;
    }
    root.registerInstance(Clock, 'real');
    root.registerLazy(A, (r) => [r.resolve(Clock)], { lifetime: 'transient' });
    const page = root.register(Page, () => new Page());
    {
      using _ = swap('fake');
      expect(page.a).toEqual(['fake']);
    }
    expect(page.a).toEqual(['real']);
  });

  test.each([
    [1, 0, 'first'],
    [0, 1, 'second'],
  ])('overrides may end as %i then %i', (one, other, between) => {
    root.registerInstance(Clock, 'real');
    const overrides = [swap('first'), swap('second')];
    overrides[one]!.restore();
    expect(root.resolve(Clock)).toBe(between);
    overrides[other]!.restore();
    expect(root.resolve(Clock)).toBe('real');
  });

  test('ending it undoes no later registration, and no reset', async () => {
    root.registerInstance(Clock, 'real');
    const first = swap('fake');
    root.registerInstance(Clock, 'later');
    first.restore();
    expect(root.resolve(Clock)).toBe('later');
    const second = swap('fake');
    await root.resetForTesting();
    second.restore();
    expect(root.has(Clock)).toBe(false);
  });

  test('refuses a non-key', () => {
    expectFault(() => swap(1, 'Clock' as never), 'INVALID_KEY');
  });
});
