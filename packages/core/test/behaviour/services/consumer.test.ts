import { Factory, inject, Injected, injectLazy, type Resolver, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

const [Log, Logger, Job] = [token<string>('Log'), token<string>('Logger'), token<unknown>('Job')];
const transient = { lifetime: 'transient' } as const;
const nameOfConsumer = ({ consumer }: Resolver) => consumer?.name ?? 'nobody';

class Orders {
  @Injected(Logger) accessor member!: string;
  @Factory(Logger) accessor fresh!: string;
  lazy = injectLazy(Logger);
  injected = inject(Logger);
  constructor(readonly argument: string) {}
}

onBothRoots(() => {
  test('it is the key being built or the class of the member, through aliases and decorators', () => {
    root.registerLazy(Log, nameOfConsumer, transient);
    root.decorate(Log, (inner, r) => `${inner}/${nameOfConsumer(r)}`);
    root.alias(Logger, Log);
    root.registerClass(Orders, [Logger], { as: Job, ...transient });
    for (const asker of [root, root, root, root.createScope()]) {
      const { argument, injected, lazy, member, fresh } = asker.requireResolve(Job) as Orders;
      expect([argument, injected, lazy()]).toEqual(['Job/Job', 'Job/Job', 'Job/Job']);
      expect([member, fresh]).toEqual(['Orders/Orders', 'Orders/Orders']);
      expect(asker.resolve(Logger)).toBe('nobody/nobody');
    }
  });

  test('it is the same once factories are hot, after an await, and after the build', async () => {
    const Later = token<() => string>('Later');
    root.registerLazy(Log, nameOfConsumer, transient);
    root.registerLazy(Job, (r) => r.resolve(Log), transient);
    for (let count = 0; count < 5; count++) {
      expect([root.resolve(Job), root.resolve(Log)]).toEqual(['Job', 'nobody']);
    }
    root.registerLazyAsync(Later, async (r) => () => nameOfConsumer(r), transient);
    root.registerLazyAsync(Job, (r) => r.requireResolveAsync(Later));
    expect(((await root.resolveAsync(Job)) as () => string)()).toBe('Job');
  });

  test('a resolver that an instance kept asks for that instance', () => {
    root.registerLazy(Log, nameOfConsumer, transient);
    expect((root.register(Job, (r) => r) as Resolver).resolve(Log)).toBe('Job');
  });

  test.each(['singleton', 'scoped', 'graph', 'hierarchy', 'weak'] as const)(
    'nothing that is %s takes the name of its first user',
    (lifetime) => {
      root.registerLazy(Log, nameOfConsumer, { lifetime });
      root.registerLazy(Job, (r) => r.resolve(Log), transient);
      expect(root.createScope().resolve(Job)).toBe('nobody');
    },
  );
});
