import { Factory, Injected, token } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const User = token<string>('User');
const [Job, Session, Socket] = [token('Job'), token('Session'), token('Socket')];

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

  test('a graph instance stays open for a scoped instance that shares it', async () => {
    const { disposed, resource } = disposals();
    const Both = token('Both');
    root.registerLazy(Socket, () => resource('socket'), { lifetime: 'graph' });
    root.registerLazy(Job, (r) => (r.resolve(Socket), resource('job')), { lifetime: 'scoped' });
    root.registerLazy(Session, (r) => [r.resolve(Socket)], { lifetime: 'scoped' });
    root.registerLazy(Both, (r) => [r.resolve(Job), r.resolve(Session)], { lifetime: 'transient' });
    const scope = root.createScope();
    scope.resolve(Both);
    await scope.disposeInstances([Job]);
    expect(disposed).toEqual(['job']);
  });

  test('a scoped instance keeps its transient, though its reader has made a copy of it', async () => {
    const { disposed, resource } = disposals();
    class Worker {
      @Injected(Session) accessor session: unknown;
      @Factory(Session) accessor copy: unknown;
    }
    let name = 'in use';
    root.registerLazy(Socket, () => resource(name), { lifetime: 'transient' });
    root.registerLazy(Session, (r) => [r.resolve(Socket)], { lifetime: 'scoped' });
    root.registerClass(Worker, [], { lifetime: 'scoped', dispose() {} });
    const scope = root.createScope();
    const worker = scope.requireResolve(Worker);
    const { session } = worker;
    name = 'of the copy';
    expect(worker.copy).not.toBe(session);
    await scope.disposeInstances([Worker]);
    expect(scope.resolve(Session)).toBe(session);
    expect(disposed).not.toContain('in use');
  });

  test("a stored value's disposed dependency spoils nothing that reaches it later", async () => {
    class Page {
      @Injected(User) accessor user!: string;
    }
    root.registerLazy(Socket, () => ({}));
    root.registerInstance(User, 'ada', { initCompleted: (_user, r) => void r.resolve(Socket) });
    root.registerClass(Page);
    root.registerLazy(Session, (r) => [r.resolve(Page)], { lifetime: 'scoped' });
    const scope = root.createScope();
    const session = scope.resolve(Session);
    await root.disposeInstances([Socket]);
    expect(root.requireResolve(Page).user).toBe('ada');
    expect(scope.resolve(Session)).toBe(session);
  });

  test('a stored value that an override hides is not disposed, as it will come back', async () => {
    const dispose = vi.fn();
    root.registerInstance(User, 'ada', { dispose });
    const fake = root.run(() => override(User, 'fake'));
    await root.disposeInstances([User]);
    fake.restore();
    expect([root.resolve(User), dispose.mock.calls]).toEqual(['ada', []]);
  });
});
