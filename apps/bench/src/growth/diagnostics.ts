import * as core from '@heddle/core';
import assert from 'node:assert/strict';
import { built, empty, forEachKey, type GrowthCase, line, once, wired } from './case.js';

export const diagnostics: GrowthCase[] = [
  line(
    '`validate` N keys',
    once(wired, (c) => core.validate(c)),
  ),
  line(
    '`autoGraph` and `formatGraph` of N keys',
    once(built, (c) => {
      const graph = core.autoGraph(c, 'json');
      return (['text', 'mermaid', 'dot'] as const).map((format) => core.formatGraph(graph, format));
    }),
  ),
  line(
    '`circularDependencies` and `analyzeComponentMetadata` of N keys',
    once(built, (c) => [core.circularDependencies(c), core.analyzeComponentMetadata(c)]),
  ),
  line('`performHealthCheck` of N keys', once(built, core.performHealthCheck)),
  line(
    '`registeredKeys`, `stats`, `resetStats`, `optimizedTypes` and `toJSON` of N keys',
    once(built, (c) => [
      core.registeredKeys(c),
      core.stats(c),
      core.resetStats(c),
      core.optimizedTypes(c),
      c.toJSON(),
    ]),
  ),
  line('`asyncPerformanceStats` and `getOptimizationTips` of N async keys', async (n) => {
    const { c, keys } = empty(n);
    await c.bootstrap(() => {
      for (const key of keys) void c.registerAsync(key, () => Promise.resolve({}));
    });
    return () => [core.asyncPerformanceStats(c), core.getOptimizationTips(c)];
  }),
  line(
    'Log N registrations, with `setLogger`, `setLogLevel` and `getLogLevel`',
    once(empty, (c, { keys }) => {
      const level = core.getLogLevel();
      core.setLogger(() => {});
      core.setLogLevel('all');
      for (const key of keys) c.registerInstance(key, {});
      core.setLogLevel(level);
      core.setLogger(undefined);
    }),
  ),
  line(
    'A `DIError` for each of N missing keys beside N others',
    forEachKey(built, (c) => {
      assert.throws(() => c.requireResolve(core.token('Missing')), core.DIError);
    }),
    { size: 50 },
  ),
];
