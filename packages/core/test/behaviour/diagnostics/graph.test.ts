import {
  autoGraph,
  circularDependencies,
  inject,
  Injected,
  type Resolver,
  token,
} from '@heddle/core';
import { expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

class Holder {
  constructor(readonly held: unknown) {}
}
class Page {
  @Injected(A) accessor a: unknown;
  @Injected(C, { optional: true }) accessor c: unknown;
}

const edges = () =>
  autoGraph(root, 'json')
    .edges.map(({ from, to, lazy }) => `${from} ${lazy ? '~' : '-'} ${to}`)
    .sort();

onBothRoots(() => {
  test('the JSON holds declared edges, lifetimes and faults, before anything is built', () => {
    root.registerClass(Page, [], { lifetime: 'transient' });
    root.registerClass(Holder, [B]);
    root.registerLazyAsync(B, async () => 1);
    const graph = autoGraph(root, 'json');
    expect(JSON.parse(JSON.stringify(graph))).toEqual({
      version: 1,
      nodes: [
        { id: 'Page', name: 'Page', lifetime: 'transient' },
        { id: 'Holder', name: 'Holder', lifetime: 'singleton' },
        { id: 'B', name: 'B', lifetime: 'singleton', async: true },
        { id: 'A', name: 'A', missing: true },
        { id: 'C', name: 'C' },
      ],
      edges: [
        { from: 'Page', to: 'A', lazy: true, member: 'a' },
        { from: 'Page', to: 'C', lazy: true, member: 'c', optional: true },
        { from: 'Holder', to: 'B', lazy: false },
      ],
      issues: [
        {
          code: 'NOT_REGISTERED',
          path: ['Page', 'A'],
          nodes: ['Page', 'A'],
          detail: expect.any(String),
        },
      ],
    });
  });

  test('keys of one name get ids of their own', () => {
    const twin = token('A');
    root.registerInstance(A, 1);
    root.alias(twin, A);
    root.declareScoped(token('A#2'));
    const { nodes } = autoGraph(root, 'json');
    expect(new Set(nodes.map(({ id }) => id)).size).toBe(3);
    expect(nodes.map(({ lifetime }) => lifetime)).toEqual(['value', 'alias', 'scoped']);
    expect(edges()).toEqual(['A#2 - A']);
  });

  test('what factories read is observed, once, and later reads are lazy', () => {
    const Make = token<() => unknown>('Make');
    root.registerInstance(A, 1);
    root.registerLazy(B, (r) => (r.resolve(A), r.resolve(A), r), { lifetime: 'transient' });
    root.decorate(B, (inner) => inner);
    root.registerLazy(Page, () => new Page());
    root.registerMaker(Make, (r) => r.resolve(A));
    expect(edges()).toEqual([]);
    for (let i = 0; i < 3; i++) (root.resolve(B) as Resolver).resolve(Page);
    root.requireResolve(Make)();
    expect(edges()).toEqual(['B - A', 'B ~ Page', 'Make ~ A', 'Page ~ A', 'Page ~ C']);
  });

  test('what a factory reads with inject, or through its container, is observed too', () => {
    root.registerInstance(A, 1);
    root.register(B, () => inject(A));
    root.register(C, () => root.resolve(A));
    expect(edges()).toEqual(['B - A', 'C - A']);
  });

  test.each([
    [undefined, /Holder/],
    ['text', /Holder/],
    ['mermaid', /^(flowchart|graph) /],
    ['dot', /^digraph/],
  ] as const)('the %s format names the keys', (format, shape) => {
    root.registerClass(Holder, [Page]);
    expect(autoGraph(root, format)).toMatch(shape);
    expect(autoGraph(root, format)).toContain('Page');
  });

  test('cycles come as paths, and those through a lazy member are harmless', () => {
    expect(circularDependencies(root)).toEqual([]);
    root.registerClass(Page);
    root.registerClass(Holder, [Page], { as: A });
    root.registerLazy(B, (r) => r.resolve(Holder));
    root.registerClass(Holder, [B]);
    expect(() => root.resolve(B)).toThrow();
    const cycles = circularDependencies(root);
    expect(cycles.map(({ path, harmless }) => [path.slice(1).sort(), harmless])).toEqual([
      [['B', 'Holder'], false],
      [['A', 'Page'], true],
    ]);
    for (const { path } of cycles) expect(path.at(-1)).toBe(path[0]);
  });
});
