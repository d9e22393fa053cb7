import {
  analyzeComponentMetadata,
  autoGraph,
  forwardRef,
  optional,
  token,
  UnifiedDI,
  validate,
} from '@heddle/core';
import { override, withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const Port = token<number>('Port');
const Other = token<number>('Other');

class Server {
  constructor(readonly port = 80) {}
}

const TRANSIENT = { lifetime: 'transient' } as const;

/** Reads often enough for a plan to take over, and gives each different result. */
const ports = (container = root) => [
  ...new Set(Array.from({ length: 4 }, () => container.requireResolve(Server).port)),
];

onBothRoots(() => {
  test("the parameter's default applies while the key is absent", () => {
    root.registerClass(Server, [optional(Port)], TRANSIENT);
    expect(ports()).toEqual([80]);
    const release = root.registerLazy(Port, () => 8080);
    expect(ports()).toEqual([8080]);
    release();
    expect(ports()).toEqual([80]);
  });

  test('the other arguments keep their places', () => {
    class Triple {
      constructor(
        readonly first: number | undefined,
        readonly second: number,
        readonly third?: number,
      ) {}
    }
    root.registerInstance(Other, 2);
    root.registerClass(Triple, [optional(Port), Other, optional(Other)], TRANSIENT);
    for (let read = 0; read < 4; read++) {
      expect(Object.values(root.requireResolve(Triple))).toEqual([undefined, 2, 2]);
    }
  });

  test("a child, a token's default, an alias and a forwardRef supply it", () => {
    root.registerClass(Server, [optional(forwardRef(() => Port))], TRANSIENT);
    const child = root.createChild();
    child.alias(Port, token('Default', { live: () => 443 }));
    expect([ports(), ports(child), ports()]).toEqual([[80], [443], [80]]);
  });

  test('a fault further down still throws', () => {
    root.registerClass(Server, [optional(Port)]);
    root.registerLazy(Port, (r) => r.requireResolve(Other));
    expectFault(ports, 'NOT_REGISTERED', { path: ['Server', 'Port', 'Other'] });
    root.registerLazy(Port, fails());
    expectFault(ports, 'FACTORY_FAILED', { path: ['Server', 'Port'] });
    root.registerLazy(Port, (r) => r.requireResolve(Server).port);
    expectFault(ports, 'CYCLE');
  });

  test('an async key is waited for, not taken to be absent', async () => {
    root.registerClass(Server, [optional(Port)], TRANSIENT);
    expect((await root.requireResolveAsync(Server)).port).toBe(80);
    root.registerLazyAsync(Port, () => settle().then(() => 443));
    expectFault(ports, 'NOT_READY');
    expect((await root.requireResolveAsync(Server)).port).toBe(443);
  });

  test('a declared key is absent from a scope that does not supply it', () => {
    root.declareScoped(Port);
    root.registerClass(Server, [optional(Port)], TRANSIENT);
    const [bare, supplied] = [root.createScope(), root.createScope()];
    supplied.registerInstance(Port, 443);
    expect([ports(bare), ports(supplied), ports(bare), ports()]).toEqual([[80], [443], [80], [80]]);
  });

  test('a singleton finds a scoped key absent, and so captures nothing', () => {
    root.registerLazy(Port, () => 443, { lifetime: 'scoped' });
    root.registerClass(Server, [optional(Port)]);
    validate(root);
    expect(ports(root.createScope())).toEqual([80]);
  });

  test('it counts in the order of disposal', async () => {
    const { disposed } = disposals();
    root.registerClass(Server, [optional(Port)], { dispose: () => disposed.push('server') });
    root.registerLazy(Port, () => 443, { dispose: () => disposed.push('port') });
    root.resolve(Server);
    await root.disposeInstances([Port]);
    expect(disposed).toEqual(['server', 'port']);
  });

  test('UnifiedDI, forks and overrides follow it', () =>
    root.run(async () => {
      UnifiedDI.registerClass(Server, [optional(Port)]);
      const forked = await withOverrides((fork) => fork.registerInstance(Port, 443), ports);
      const overridden = override(Port, 8080);
      expect([forked, ports()]).toEqual([[443], [8080]]);
      overridden.restore();
      expect(ports()).toEqual([80]);
    }));

  test('validation accepts its absence, and looks behind it when present', () => {
    root.registerClass(Server, [optional(Port)]);
    validate(root);
    root.alias(Port, Other);
    expect(analyzeComponentMetadata(root).issues).toMatchObject([{ code: 'NOT_REGISTERED' }]);
  });

  test('the graph has an optional edge, and no missing node', () => {
    root.registerClass(Server, [optional(Port)]);
    const graph = JSON.parse(JSON.stringify(autoGraph(root, 'json')));
    expect(graph.edges).toEqual([{ from: 'Server', to: 'Port', lazy: false, optional: true }]);
    expect(graph.nodes).toContainEqual({ id: 'Port', name: 'Port' });
    expect(graph.issues).toEqual([]);
  });

  test.each([undefined, 'Port', () => Port])('%s is refused as its key', (key) => {
    expectFault(() => root.registerClass(Server, [optional(key as never)]), 'INVALID_KEY');
  });

  test('it is no key itself', () => {
    expectFault(() => root.resolve(optional(Port) as never), 'INVALID_KEY', {
      words: ['optional'],
    });
    expectFault(() => optional(optional(Port) as never), 'INVALID_KEY');
  });
});
