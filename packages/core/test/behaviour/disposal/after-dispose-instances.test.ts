import { Injected, token } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

const User = token<string>('User');

onBothRoots(() => {
  test.each(['singleton', 'scoped'] as const)(
    'a %s that first reads a stored value after disposeInstances is kept',
    async (lifetime) => {
      class Page {
        @Injected(User) accessor user!: string;
      }
      const scope = root.createScope();
      (lifetime === 'scoped' ? scope : root).registerInstance(User, 'ada');
      root.registerClass(Page, [], { lifetime });
      const page = scope.requireResolve(Page);
      await root.disposeInstances([User]);
      expect(page.user).toBe('ada');
      expect(scope.resolve(Page)).toBe(page);
    },
  );

  test('a stored value that an override hides is not disposed, as it will come back', async () => {
    const dispose = vi.fn();
    root.registerInstance(User, 'ada', { dispose });
    const fake = root.run(() => override(User, 'fake'));
    await root.disposeInstances([User]);
    fake.restore();
    expect([root.resolve(User), dispose.mock.calls]).toEqual(['ada', []]);
  });
});
