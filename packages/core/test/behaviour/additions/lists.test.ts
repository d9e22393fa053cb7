import {
  analyzeComponentMetadata,
  autoGraph,
  Injected,
  token,
  UnifiedDI,
  validate,
} from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { describe, expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const Tools = token.list<unknown>('Tools');
const Pen = token<unknown>('Pen');

class Toolbar {
  @Injected(Tools) accessor later!: unknown[];
  constructor(readonly tools: unknown[]) {}
}

const tools = (container = root) => container.requireResolve(Tools);

onBothRoots(() => {
  describe('token.list', () => {
    test('is empty until something contributes, and again afterwards', async () => {
      expect([root.has(Tools), tools(), await root.resolveAsync(Tools)]).toEqual([true, [], []]);
      const release = root.contribute(Tools, () => 'pen');
      expect(tools()).toEqual(['pen']);
      release();
      expect(tools()).toEqual([]);
    });

    test("a child's contribution is not seen above it", () => {
      const child = root.createChild();
      child.contribute(Tools, () => 'pen');
      expect([tools(child), tools(), tools(root.fork())]).toEqual([['pen'], [], []]);
    });

    test('a change to one empty list shows in no other', () => {
      tools().push('stray');
      expect(tools(root.fork())).toEqual([]);
      expect(root.resolve(token.list('Other'))).toEqual([]);
      root.contribute(Tools, () => 'pen');
      expect(tools()).toEqual(['pen']);
    });

    test('a member and an observer follow it', () => {
      const seen: unknown[] = [];
      root.registerClass(Toolbar, [Tools]);
      const toolbar = root.requireResolve(Toolbar);
      expect([toolbar.tools, toolbar.later]).toEqual([[], []]);
      root.observe(Tools, (list) => void seen.push(list));
      const release = root.contribute(Tools, () => 'pen');
      expect(toolbar.later).toEqual(['pen']);
      release();
      expect([toolbar.later, seen]).toEqual([[], [['pen'], []]]);
    });

    test('it can be replaced and decorated while empty', () => {
      root.decorate(Tools, (list) => [...list, 'help']);
      expect(tools()).toEqual(['help']);
      root.contribute(Tools, () => 'pen');
      expect([...tools()].sort()).toEqual(['help', 'pen']);
      root.registerInstance(Tools, ['stored']);
      expect(tools()).toEqual(['stored']);
    });

    test('an empty one is valid, and is not missing from the graph', () => {
      root.registerClass(Toolbar, [Tools]);
      validate(root, [Tools]);
      expect(autoGraph(root, 'json').nodes.filter(({ missing }) => missing)).toEqual([]);
    });

    test('each call makes a new key, and needs a name', () => {
      root.contribute(Tools, () => 'pen');
      expect(root.resolve(token.list('Tools'))).toEqual([]);
      expectFault(() => token.list(undefined as never), 'INVALID_ARGUMENT');
    });
  });

  describe('contribute with a key', () => {
    test('adds what the key gives, in order, also once it is replaced', () => {
      root.contribute(Tools, () => 'first');
      const release = root.contribute(Tools, { key: Pen });
      root.contribute(Tools, () => 'last');
      const pen = root.register(Pen, () => ({}));
      expect(tools()[1]).toBe(pen);
      root.registerInstance(Pen, 'new pen');
      expect(tools()).toEqual(['first', 'new pen', 'last']);
      release();
      expect([tools(), root.has(Pen)]).toEqual([['first', 'last'], true]);
    });

    test('a member follows a replacement of the key', () => {
      root.registerInstance(Pen, 'old');
      root.contribute(Tools, { key: Pen });
      root.registerClass(Toolbar, [Tools]);
      const toolbar = root.requireResolve(Toolbar);
      expect(toolbar.later).toEqual(['old']);
      root.registerInstance(Pen, 'new');
      expect(toolbar.later).toEqual(['new']);
    });

    test('an observer hears of a replacement of the key', () => {
      const seen: unknown[] = [];
      root.registerInstance(Pen, 'old');
      root.contribute(Tools, { key: Pen });
      root.observe(Tools, (list) => void seen.push(list));
      root.registerInstance(Pen, 'new');
      expect(seen).toEqual([['new']]);
    });

    test("the key keeps its lifetime, and is the asking container's", () => {
      let made = 0;
      root.contribute(Tools, { key: Pen });
      root.registerLazy(Pen, () => ++made, { lifetime: 'transient' });
      expect([tools(), tools()]).toEqual([[1], [2]]);
      root.registerLazy(Pen, () => ++made, { lifetime: 'scoped' });
      const [one, two] = [root.createScope(), root.createScope()];
      expect([tools(one), tools(two), tools(one)]).toEqual([[3], [4], [3]]);
    });

    test("a singleton's member never keeps one scope's element", () => {
      class Menu {
        @Injected(Tools) accessor tools!: unknown[];
      }
      root.declareScoped(Pen);
      root.contribute(Tools, { key: Pen });
      root.registerClass(Menu);
      const menu = root.requireResolve(Menu);
      const outcomes = ['ada', 'lin'].map((name) => {
        const scope = root.createScope();
        scope.registerInstance(Pen, name);
        return scope.run(() => menu.tools[0]);
      });
      expect(outcomes).toEqual(['ada', 'lin']);
    });

    test('a singleton cannot capture a scoped element', () => {
      root.registerLazy(Pen, () => ({}), { lifetime: 'scoped' });
      root.contribute(Tools, { key: Pen });
      root.registerClass(Toolbar, [Tools]);
      expect(analyzeComponentMetadata(root).issues.map(({ code }) => code)).toContain('CAPTIVE');
      expectFault(() => root.createScope().resolve(Toolbar), 'CAPTIVE');
    });

    test('an async key is waited for', async () => {
      root.registerLazyAsync(Pen, () => settle().then(() => 'pen'));
      root.contribute(Tools, { key: Pen });
      expectFault(tools, 'NOT_READY');
      expect(await root.resolveAsync(Tools)).toEqual(['pen']);
    });

    test('the element is disposed once, after what holds the list', async () => {
      const { disposed, resource } = disposals();
      root.registerLazy(Pen, () => resource('pen'));
      root.contribute(Tools, { key: Pen });
      root.contribute(Tools, { key: Pen });
      root.registerClass(Toolbar, [Tools], { dispose: () => disposed.push('toolbar') });
      root.resolve(Toolbar);
      await root.disposeInstances([Pen]);
      expect(disposed).toEqual(['toolbar', 'pen']);
    });

    test('UnifiedDI and forks follow it', () =>
      root.run(async () => {
        UnifiedDI.registerInstance(Pen, 'live');
        UnifiedDI.contribute(Tools, { key: Pen });
        const forked = await withOverrides((fork) => fork.registerInstance(Pen, 'fake'), tools);
        expect([forked, tools()]).toEqual([['fake'], ['live']]);
      }));

    test('a missing key and a cycle are found before anything is built', () => {
      root.contribute(Tools, { key: Pen });
      expect(autoGraph(root, 'json')).toMatchObject({
        edges: [{ from: 'Tools', to: 'Pen', lazy: false }],
        issues: [{ code: 'NOT_REGISTERED', path: ['Tools', 'Pen'] }],
      });
      expectFault(tools, 'NOT_REGISTERED', { path: ['Tools', 'Pen'] });
      root.registerClass(Toolbar, [Tools], { as: Pen });
      expect(analyzeComponentMetadata(root).issues).toMatchObject([{ code: 'CYCLE' }]);
      expectFault(tools, 'CYCLE');
    });

    test('a list that contains itself is a cycle', () => {
      expectFault(() => (root.contribute(Tools, { key: Tools }), tools()), 'CYCLE');
    });

    test.each([
      [{ key: undefined }, 'INVALID_KEY'],
      [{ key: 'Pen' }, 'INVALID_KEY'],
      [undefined, 'INVALID_ARGUMENT'],
      [null, 'INVALID_ARGUMENT'],
      ['pen', 'INVALID_ARGUMENT'],
      [Pen, 'INVALID_ARGUMENT'],
    ] as const)('%o is refused, and adds nothing', (element, code) => {
      expectFault(() => root.contribute(Tools, element as never), code);
      expect(tools()).toEqual([]);
    });
  });
});
