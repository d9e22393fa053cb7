import { autoGraph, Injected, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

// One member serves many classes and builds, and what it remembers of one must not reach another.
const [Clock, Mailer, Store] = [token('Clock'), token('Mailer'), token('Store')];

class Base {
  @Injected(Clock) accessor clock!: unknown;
}
class Sender extends Base {
  @Injected(Mailer) accessor mailer!: unknown;
}
class Saver extends Base {
  @Injected(Store) accessor store!: unknown;
}

onBothRoots(() => {
  test('an inherited member is named by the class of the object that reads it', () => {
    for (const Class of [Sender, Saver, Sender, Base]) {
      root.registerClass(Class);
      expect(() => root.requireResolve<Base>(Class).clock).toThrow(`Member: ${Class.name}.clock`);
      expectFault(() => root.requireResolve<Base>(Class).clock, 'NOT_REGISTERED', {
        path: [Class.name, 'Clock'],
      });
    }
  });

  test('builds that begin with the same member each keep their own list', () => {
    const factories = {
      sender: () => new Sender(),
      saver: () => new Saver(),
      both: () => [new Saver(), new Sender()],
      base: () => [new Base(), new Base()],
    };
    for (const [name, factory] of Object.entries(factories)) root.register(token(name), factory);
    const { nodes, edges } = autoGraph(root, 'json');
    const nameOf = (id: string) => nodes.find((node) => node.id === id)!.name;
    expect(edges.map(({ from, to }) => `${nameOf(from)} ${nameOf(to)}`).sort()).toEqual([
      'base Clock',
      'both Clock',
      'both Mailer',
      'both Store',
      'saver Clock',
      'saver Store',
      'sender Clock',
      'sender Mailer',
    ]);
  });
});
