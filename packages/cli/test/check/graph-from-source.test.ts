import { expect, test } from 'vitest';

import { run } from '../support/heddle.js';
import { CORE, writeProject } from './project.js';

async function graphFromSource(project: string, entries: string[] = []) {
  const args = [
    'graph',
    '--format',
    'json',
    '-p',
    project,
    ...entries.flatMap((entry) => ['--entry', entry]),
  ];
  return JSON.parse((await run(args)).stdout);
}

test('gives keys, consumers, edges and faults, and leaves tests out', async () => {
  const graph = await graphFromSource(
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
      { id: 'Db', name: 'Db', lifetime: 'singleton', async: true, folder: '.', source: at(9, 33) },
      { id: 'Db#2', name: 'Db', lifetime: 'value', folder: '.', source: at(10, 36) },
      { id: 'Mailer', name: 'Mailer', missing: true, folder: '.', source: at(2, 58) },
      { id: 'Cache', name: 'Cache', folder: '.', source: at(2, 83) },
      { id: 'Page', name: 'Page', folder: '.', source: at(4, 9) },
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

test('names the module, the folder and the class of a node, and marks a list, for the entry points given', async () => {
  const folder = writeProject({
    'src/keys.ts': `import { token } from '@heddle/core';
      export const Mailer = token('Mailer'), Clock = token('Clock'), Pens = token.list('Pens');`,
    'src/mail/smtp.ts': `export class Smtp {}\nexport class Wall {}`,
    'src/server.ts': `import { Container, type Key, type Module } from '@heddle/core';
      import { Clock, Mailer, Pens } from './keys.js';
      import { Smtp, Wall } from './mail/smtp.js';
      const add = (c: Container, key: Key<unknown>, Class: new () => object) => c.registerClass(Class, [], { as: key });
      const mail: Module = {
        name: 'mail',
        register(c) {
          add(c, Mailer, Smtp);
          c.registerLazy(Clock, () => new Wall());
          c.contribute(Pens, { key: Mailer });
        },
      };
      Container.shared.assemble([mail]);`,
    'src/worker.ts': `import { UnifiedDI, inject } from '@heddle/core';
      import { Mailer } from './keys.js';
      class Job {}
      UnifiedDI.registerClass(Job);
      inject(Mailer);`,
  });
  const graphOf = (...entries: string[]) =>
    graphFromSource(
      folder,
      entries.map((entry) => `${folder}/src/${entry}.ts`),
    );
  const described = async (...entries: string[]) =>
    (await graphOf(...entries)).nodes.map(({ name: _, source: __, ...rest }) => rest);

  const server = [
    { id: 'Pens', list: true, module: 'mail', folder: 'src' },
    { id: 'Mailer', lifetime: 'singleton', module: 'mail', class: 'Smtp', folder: 'src/mail' },
    { id: 'Clock', lifetime: 'singleton', module: 'mail', class: 'Wall', folder: 'src/mail' },
  ];
  expect(await described('server')).toEqual(server);
  expect((await graphOf('server')).edges).toEqual([{ from: 'Pens', to: 'Mailer', lazy: false }]);
  expect(await described('server', 'worker')).toEqual([
    server[0],
    { ...server[1], missing: true },
    server[2],
    { id: 'Job', lifetime: 'singleton', folder: 'src' },
  ]);
});

test('joins a read by name to its family with dashed edges, counts unchecked places, and hides a hub', async () => {
  const cwd = writeProject({
    'main.ts': `${CORE}
      const c = new Container(), Step = token<object>('Step'), Logger = token('Logger');
      c.registerInstance(Logger, 1);
      for (const name of ['upper', 'trim']) c.registerLazy(named(Step, name), () => ({ log: inject(Logger) }));
      c.registerLazy(token('Runner'), (r) => r.requireResolve(named(Step, String(Math.random()))));`,
  });
  const graph = await graphFromSource(cwd);
  expect(graph.unchecked).toBe(1);
  expect(graph.edges.filter(({ from }) => from === 'Runner')).toEqual([
    { from: 'Runner', to: 'Step(upper)', lazy: false, family: true },
    { from: 'Runner', to: 'Step(trim)', lazy: false, family: true },
  ]);

  const { stdout } = await run(['graph', '--format', 'dot', '--hide', 'Logger'], { cwd });
  expect(stdout.match(/->.*/g)).toEqual(['-> n0 [style=dashed]', '-> n1 [style=dashed]']);
  expect(stdout).toContain('// 1 unchecked place');
  expect(stdout).not.toContain('Logger');
  expect((await run(['graph', '--hide', 'Loger'], { cwd })).stderr).toContain(
    'Did you mean "Logger"?',
  );
});
