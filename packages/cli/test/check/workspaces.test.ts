import path from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/heddle.js';
import { check, CORE, expectMarkedFindings, link, tsconfig, writeProject } from './project.js';

const LIBRARY = `${CORE}
  export const Url = token<string>('Url');
  export class Database { constructor(readonly url: string) {} }
  export const database: Module = { name: 'database', register: (c) => void c.registerClass(Database, [Url]) };`;
const EXPORTS = { '.': { types: './dist/index.d.ts', default: './dist/index.js' } };

const app = (name: string, setup: string, options = {}) => ({
  [`apps/${name}/package.json`]: JSON.stringify({ name, private: true, type: 'module' }),
  [`apps/${name}/tsconfig.json`]: tsconfig({}, options),
  [`apps/${name}/main.ts`]: `${CORE}
    import { Database, Url, database } from 'db';
    const c = Container.shared;
    ${setup}
    c.requireResolve(Database);`,
});

function workspace(files: Record<string, string>) {
  const folder = writeProject({
    'libs/db/package.json': JSON.stringify({ name: 'db', type: 'module', exports: EXPORTS }),
    'libs/db/tsconfig.json': tsconfig(
      {
        composite: true,
        noEmit: false,
        rootDir: 'src',
        outDir: 'dist',
        paths: { '~/*': ['./src/*'] },
      },
      { include: ['src'] },
    ),
    'libs/db/src/index.ts': `export * from '~/database.js';`,
    'libs/db/src/database.ts': LIBRARY,
    'libs/plain/package.json': '{ "name": "plain" }',
    ...app('good', `c.registerInstance(Url, ''); c.assemble([database]);`),
    ...app('no-module', `c.registerInstance(Url, '');`, {
      references: [{ path: '../../libs/db' }],
    }),
    ...app('no-url', 'c.assemble([database]);'),
    ...files,
  });
  link(folder, 'db', path.join(folder, 'libs/db'));
  return folder;
}

test.each([
  ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - "libs/**"' }],
  ['npm', { 'package.json': '{ "workspaces": ["./apps/*", "libs/*/"] }' }],
  // What was built last is out of date.
  [
    'yarn',
    {
      'package.json': '{ "workspaces": { "packages": ["*/*"] } }',
      'libs/db/dist/index.d.ts': 'export {};',
    },
  ],
])(
  'checks each package of a %s workspace by itself, reading libraries from source',
  async (_, files) => {
    const report = await check(workspace(files));
    expect(report.packages).toEqual(['apps/good', 'apps/no-module', 'apps/no-url', 'libs/db']);
    expect(report.findings).toMatchObject([
      { severity: 'error', file: 'apps/no-module/main.ts', line: 5, packages: ['apps/no-module'] },
      {
        severity: 'error',
        file: 'libs/db/src/database.ts',
        path: ['Database', 'Url'],
        packages: ['apps/no-url'],
        via: { file: 'apps/no-url/main.ts', line: 4 },
      },
    ]);
  },
);

test('a library that is referenced and not used is no fault, and one config file serves all packages', async () => {
  const cwd = workspace({
    'pnpm-workspace.yaml': 'packages: [apps/*, libs/*, "!apps/no-url"]',
    'heddle.config.json': '{ "entries": ["apps/no-module/job.ts"] }',
    'apps/no-module/job.ts': `${CORE}\nclass Job {}\nUnifiedDI.registerClass(Job);\ninject(Job);`,
  });
  expect(await run(['check'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^Checked by itself: apps\/good, apps\/no-module, libs\/db\.\n0 errors, 0 warnings and 0 unchecked/,
    ),
  });
});

test("a library's host supplies the keys that it exports, and no others", () => {
  expectMarkedFindings(
    writeProject({
      'package.json': JSON.stringify({ name: 'db', type: 'module', exports: EXPORTS }),
      'index.ts': `${LIBRARY}
        export const Keys = { User: token('User') }, Driver = token('Driver');
        const Secret = token('Secret'), Spare = token('Spare');
        export const handleQuery = (name: 'pg' | 'mysql') => [inject(Keys.User), inject(Database), inject(named(Driver, name))];
        export function wire(c: Container) {
          c.declareScoped(Keys.User);
          c.registerLazy(Driver, () => inject(Secret)); // error NOT_REGISTERED
          c.registerInstance(Spare, 1); // warning UNUSED
        }`,
    }),
  );
});

test("follows an installed library's JavaScript, or says that it did not", async () => {
  const installed = (code: string) => ({
    'node_modules/db/package.json': JSON.stringify({
      name: 'db',
      type: 'module',
      exports: EXPORTS,
      peerDependencies: { '@heddle/core': '*' },
    }),
    'node_modules/db/dist/index.d.ts': `import type { Module, Token } from '@heddle/core';
      export declare const Url: Token<string>, database: Module;
      export declare class Database {}`,
    'node_modules/db/dist/index.js': code,
    'node_modules/db/dist/chunk.js': `import { token } from '@heddle/core';
      var u = token('Url'), D = class {}, m = { name: 'database', register(c) { c.registerClass(D, [u]); } };
      export { u, D, m };`,
    'keys.ts': `export * from 'db';`,
    'main.ts': `${CORE}
      import { Database, database } from 'db';
      import { Url } from './keys.js';
      const [good, bad] = [new Container(), new Container()];
      good.registerInstance(Url, '');
      good.assemble([database]);
      good.requireResolve(Database);
      bad.requireResolve(Database);`,
  });
  const followed = await check(
    writeProject(installed(`export { u as Url, D as Database, m as database } from './chunk.js';`)),
  );
  expect(followed.findings).toMatchObject([{ severity: 'error', file: 'main.ts', line: 8 }]);
  expect(followed).not.toHaveProperty('notFollowed');

  const { stdout } = await run(['check'], {
    cwd: writeProject(installed('module.exports = build();')),
  });
  expect(stdout).toMatch(/Not followed, .*: db\.\n0 errors/);
});
