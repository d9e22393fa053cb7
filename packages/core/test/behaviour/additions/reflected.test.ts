import { autoGraph, optional, token, validate } from '@heddle/core';
import { autoRegister, Inject, Injected } from '@heddle/core/reflect';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { onBothRoots, root } from '../../support/roots.js';

const Port = token<number>('Port');

onBothRoots(() => {
  test('@Inject takes an optional key', () => {
    class Server {
      constructor(readonly port = 80) {}
    }
    Inject(optional(Port))(Server, undefined, 0);
    autoRegister(root, Server, { lifetime: 'transient' });
    validate(root);
    expect(autoGraph(root, 'json').edges).toMatchObject([{ to: 'Port', optional: true }]);
    expect(root.requireResolve(Server).port).toBe(80);
    root.registerInstance(Port, 443);
    expect(root.requireResolve(Server).port).toBe(443);
  });

  test('an optional key that a circular import has left undefined is refused', () => {
    expectFault(() => Inject(optional(undefined as never)), 'INVALID_KEY', {
      words: ['forwardRef'],
    });
  });

  test('@Injected takes a default, with a key or with the declared class', () => {
    class Cache {}
    class Page {
      declare port: number;
      declare cache: Cache;
    }
    const fallback = new Cache();
    Reflect.defineMetadata('design:type', Cache, Page.prototype, 'cache');
    decorateLegacy(Page, {
      port: Injected(Port, { default: () => 80 }),
      cache: Injected({ default: () => fallback }),
    });
    root.registerClass(Page);
    const page = root.requireResolve(Page);
    expect(page.port).toBe(80);
    expect(page.cache).toBe(fallback);
    const cache = root.register(Cache, () => new Cache());
    expect(page.cache).toBe(cache);
  });
});
