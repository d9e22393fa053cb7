import {
  configureOptimization,
  forwardRef,
  named,
  setLogger,
  setLogLevel,
  stats,
  token,
  validate,
  autoGraph,
} from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault, expectRejection } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const Name = token<string>('Name');
const bad = (value: unknown) => value as never;
const good = () => bad('new');
class Plain {}

onBothRoots(() => {
  test.each<[string, () => unknown, ...string[]]>([
    ['register', () => root.register(Name, bad('text')), 'Name', 'function'],
    ['registerLazy', () => root.registerLazy(Name, bad(undefined)), 'Name', 'function'],
    ['registerAsync', () => root.registerAsync(Name, bad(Promise.resolve())), 'Name', 'function'],
    ['registerLazyAsync', () => root.registerLazyAsync(Name, bad([])), 'Name', 'function'],
    ['registerMaker', () => root.registerMaker(bad(Name), bad(1)), 'Name', 'function'],
    ['contribute', () => root.contribute(bad(Name), bad(null)), 'Name', 'function'],
    ['decorate', () => root.decorate(Name, bad({})), 'Name', 'function'],
    ['registerIf without a choice', () => root.registerIf(Name, bad(undefined)), 'factory'],
    [
      'registerIf without a fallback',
      () => root.registerIf(Name, bad({ condition: true, factory: good })),
      'fallback',
    ],
    [
      'registerIf without a condition',
      () => root.registerIf(Name, bad({ factory: good, fallback: good })),
      'condition',
    ],
    [
      'registerIf with an async condition',
      () =>
        root.registerIf(Name, { condition: bad(async () => false), factory: good, fallback: good }),
      'condition',
    ],
    [
      'an unknown lifetime',
      () => root.registerLazy(Name, good, { lifetime: bad('request') }),
      'request',
      'scoped',
    ],
    [
      'a lifetime for register',
      () => root.register(Name, good, bad({ lifetime: 'transient' })),
      'lifetime',
    ],
    [
      'a lifetime in place of options',
      () => root.registerLazy(Name, good, bad('transient')),
      'options',
    ],
    ['null options', () => root.registerLazy(Name, good, bad(null)), 'options'],
    ['dispose', () => root.registerInstance(Name, 'new', { dispose: bad(true) }), 'dispose'],
    ['initCompleted', () => root.register(Name, good, { initCompleted: bad(1) }), 'initCompleted'],
    [
      'an arrow function as a class',
      () => root.registerClass(bad(good), bad([]), bad({ as: Name })),
      'class',
    ],
    ['a token as a class', () => root.registerClass(bad(Name), bad([])), 'class'],
    [
      'options in place of deps',
      () => root.registerClass(Plain, bad({ as: Name })),
      'deps',
      'Plain',
    ],
    ['a listener', () => root.observe(Name, bad(undefined)), 'listener'],
    ['view', () => root.view(bad(null)), 'view'],
    ['run', () => root.run(bad(1)), 'run'],
    ['a default', () => root.resolve(Plain, { default: bad('text') }), 'default'],
    ['an environment', () => (root.environment = bad('production')), 'production', 'live'],
    ['a token name', () => token(bad(undefined)), 'name'],
    ['a shared token name', () => token.for(bad(1)), 'name'],
    ['a variant name', () => named(Name, bad(true)), 'name'],
    ['defaults without live', () => token('Clock', bad({ test: good })), 'live', 'Clock'],
    ['a default that is a value', () => token('Clock', { live: good, preview: bad(1) }), 'preview'],
    ['forwardRef', () => forwardRef(bad(Name)), 'forwardRef'],
    ['a module', () => root.addModule(bad(undefined)), 'module'],
    ['a module without register', () => root.addModule(bad({ name: 'Mail' })), 'register', 'Mail'],
    [
      'a loaded hook',
      () => root.addModule({ name: 'Mail', register() {}, loaded: bad(1) }),
      'loaded',
    ],
    [
      'dependsOn',
      () => root.addModule({ name: 'Mail', register() {}, dependsOn: bad({}) }),
      'dependsOn',
    ],
    [
      'an item of dependsOn',
      () => root.addModule({ name: 'Mail', register() {}, dependsOn: [bad(undefined)] }),
      'circular',
    ],
    ['assemble', () => root.assemble(bad({})), 'array'],
    ['a container', () => stats(bad(undefined)), 'Container'],
    ['keys to validate', () => validate(root, bad(Name)), 'array'],
    ['a graph format', () => autoGraph(root, bad('svg')), 'svg', 'mermaid'],
    ['enabled', () => configureOptimization(root, { enabled: bad('yes') }), 'enabled'],
    ['a threshold', () => configureOptimization(root, { threshold: -1 }), 'threshold'],
    ['a log level', () => setLogLevel(bad('debug')), 'debug', 'errors'],
    ['a logger', () => setLogger(bad(console)), 'logger'],
  ])('refuses %s, and changes nothing', (_what, action, ...words) => {
    root.registerInstance(Name, 'old');
    expectFault(action, 'INVALID_ARGUMENT', { words });
    expect(stats(root).map(({ name }) => name)).toEqual(['Name']);
    expect([root.resolve(Name), root.environment, root.isEmpty]).toEqual(['old', 'live', true]);
  });

  test.each<[string, () => Promise<unknown>]>([
    ['setup', () => root.bootstrap(bad(undefined))],
    ['setup', () => root.bootstrapIfNeeded(bad({}))],
    ['timeoutMs', () => root.bootstrap(good, { timeoutMs: bad('5') })],
    ['timeoutMs', () => root.dispose({ timeoutMs: NaN })],
    ['signal', () => root.bootstrap(good, { signal: bad(new AbortController()) })],
    ['signal', () => root.bootstrap(good, { signal: bad(null) })],
    ['options', () => root.bootstrap(good, bad(null))],
    ['sync', () => root.bootstrapMixed(bad(good))],
    ['registerDi', () => root.registerAllDependencies({ registerDi: bad(1) })],
  ])('rejects bad %s (%#), and changes nothing', async (word, action) => {
    root.registerInstance(Name, 'old');
    await expectRejection(action(), 'INVALID_ARGUMENT', { words: [word] });
    expect([root.resolve(Name), root.isBootstrapped]).toEqual(['old', false]);
    await root.bootstrap(good);
  });

  test('takes an undefined class, or an undefined "as", for a circular import', () => {
    const words = [/circular/];
    expectFault(() => root.registerClass(bad(undefined), bad([])), 'INVALID_KEY', { words });
    expectFault(() => root.registerClass(Plain, [], { as: bad(undefined) }), 'INVALID_KEY', {
      words,
    });
    expect(root.has(Plain)).toBe(false);
  });
});
