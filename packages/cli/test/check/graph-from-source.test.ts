import { expect, test } from 'vitest';
import { graphFromSource } from '../../src/check/graph-from-source.js';
import { writeProject } from './project.js';

test('gives keys, consumers, edges and faults, and leaves tests out', () => {
  const graph = graphFromSource(
    writeProject({
      'main.ts': `import { Injected, UnifiedDI, token } from '@heddle/core';
        export const Url = token<string>('Db'), Mailer = token('Mailer'), Cache = token('Cache');
        class Db {}
        class Page {
          @Injected(Db) accessor db!: Db;
          @Injected(Mailer) accessor mailer!: unknown;
          @Injected(Cache, { optional: true }) accessor cache!: unknown;
        }
        UnifiedDI.registerAsync(Db, async (r) => r.requireResolve(Url));
        UnifiedDI.registerInstance(Url, '');`,
      'main.test.ts': `import { UnifiedDI, inject, token } from '@heddle/core';
        import { Mailer } from './main.js';
        UnifiedDI.registerInstance(Mailer, inject(token('OnlyInTests')));`,
    }),
  );
  const at = (line: number, column: number) => ({
    file: expect.stringMatching(/\/main\.ts$/),
    line,
    column,
  });
  expect(graph).toEqual({
    version: 1,
    nodes: [
      { id: 'Db', name: 'Db', lifetime: 'singleton', async: true, source: at(9, 33) },
      { id: 'Db#2', name: 'Db', lifetime: 'value', source: at(10, 36) },
      { id: 'Mailer', name: 'Mailer', missing: true, source: at(2, 58) },
      { id: 'Cache', name: 'Cache', source: at(2, 83) },
      { id: 'Page', name: 'Page', source: at(4, 9) },
    ],
    edges: [
      { from: 'Db', to: 'Db#2', lazy: false },
      { from: 'Page', to: 'Db', lazy: true, member: 'db' },
      { from: 'Page', to: 'Mailer', lazy: true, member: 'mailer' },
      { from: 'Page', to: 'Cache', lazy: true, member: 'cache', optional: true },
    ],
    issues: [
      {
        code: 'NOT_REGISTERED',
        path: ['Page', 'Mailer'],
        nodes: ['Page', 'Mailer'],
        detail: expect.stringContaining('Page.mailer requires Mailer'),
      },
    ],
  });
});
